/** Who may see what of a table. */
@NullMarked
package io.sprunje.servlet.access;

import org.jspecify.annotations.NullMarked;
