/** Squrll's filter and sort expressions, for a table or for plain JDBC. */
@NullMarked
package io.sprunje.squrll;

import org.jspecify.annotations.NullMarked;
