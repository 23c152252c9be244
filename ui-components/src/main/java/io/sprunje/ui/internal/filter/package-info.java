/** The controls that filter a table. */
@NullMarked
package io.sprunje.ui.internal.filter;

import org.jspecify.annotations.NullMarked;
