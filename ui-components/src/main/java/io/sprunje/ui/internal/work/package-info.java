/** Carries out what a table's forms send: selections, actions and edits. */
@NullMarked
package io.sprunje.ui.internal.work;

import org.jspecify.annotations.NullMarked;
