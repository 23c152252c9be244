/** What a table answers. */
@NullMarked
package io.sprunje.result;

import org.jspecify.annotations.NullMarked;
