/** Who may come in, and what answers at each path. */
@NullMarked
package io.sprunje.explorer.web;

import org.jspecify.annotations.NullMarked;
