/** Reads a table for a URL, within its author's choices. */
@NullMarked
package io.sprunje.ui.internal.read;

import org.jspecify.annotations.NullMarked;
