/** Serves tables over HTTP. Start at {@link io.sprunje.servlet.SprunjeFilter}. */
@NullMarked
package io.sprunje.servlet;

import org.jspecify.annotations.NullMarked;
