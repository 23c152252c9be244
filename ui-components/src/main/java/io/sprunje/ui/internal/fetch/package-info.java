/** Answers, from a page's own URL, what its fragments ask for later: exports, options and rows. */
@NullMarked
package io.sprunje.ui.internal.fetch;

import org.jspecify.annotations.NullMarked;
