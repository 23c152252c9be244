/** The starting point: declare a table by extending {@link io.sprunje.Sprunje}. */
@NullMarked
package io.sprunje;

import org.jspecify.annotations.NullMarked;
