/** Builds one statement, always within its table's scope. Not API. */
@NullMarked
package io.sprunje.internal.engine.select;

import org.jspecify.annotations.NullMarked;
