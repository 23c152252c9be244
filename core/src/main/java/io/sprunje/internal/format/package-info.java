/** How values look in each output format. Not API. */
@NullMarked
package io.sprunje.internal.format;

import org.jspecify.annotations.NullMarked;
