/** What the person who runs the explorer has asked for. */
@NullMarked
package io.sprunje.explorer.config;

import org.jspecify.annotations.NullMarked;
