/** A table's state in the page's URL, and the links and forms that change it. */
@NullMarked
package io.sprunje.ui.internal.state;

import org.jspecify.annotations.NullMarked;
