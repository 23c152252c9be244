/** Flop's parameters, steps and meta. */
@NullMarked
package io.sprunje.flop;

import org.jspecify.annotations.NullMarked;
