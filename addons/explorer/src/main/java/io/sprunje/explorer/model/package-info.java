/** The tables as clients see them: their names, labels, and references to one another. */
@NullMarked
package io.sprunje.explorer.model;

import org.jspecify.annotations.NullMarked;
