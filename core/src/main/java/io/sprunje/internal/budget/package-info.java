/** Counts what a request asks for against the limits. Not API. */
@NullMarked
package io.sprunje.internal.budget;

import org.jspecify.annotations.NullMarked;
