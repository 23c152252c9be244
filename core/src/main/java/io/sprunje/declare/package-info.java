/** What a table's author works with: fields, and the query that hooks are given. */
@NullMarked
package io.sprunje.declare;

import org.jspecify.annotations.NullMarked;
