/** Reads and writes the values of each supported Java type. Not API. */
@NullMarked
package io.sprunje.internal.value;

import org.jspecify.annotations.NullMarked;
