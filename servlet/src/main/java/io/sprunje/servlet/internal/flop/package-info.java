/** Flop's protocol. Not API. */
@NullMarked
package io.sprunje.servlet.internal.flop;

import org.jspecify.annotations.NullMarked;
