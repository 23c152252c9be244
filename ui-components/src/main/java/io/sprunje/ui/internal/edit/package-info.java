/** Edits one row in place, through the write engine. */
@NullMarked
package io.sprunje.ui.internal.edit;

import org.jspecify.annotations.NullMarked;
