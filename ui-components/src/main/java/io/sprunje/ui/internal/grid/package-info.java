/** A table's columns, rows, order and pages. */
@NullMarked
package io.sprunje.ui.internal.grid;

import org.jspecify.annotations.NullMarked;
