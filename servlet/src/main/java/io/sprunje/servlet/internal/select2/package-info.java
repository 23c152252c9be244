/** The select2 protocol. Not API. */
@NullMarked
package io.sprunje.servlet.internal.select2;

import org.jspecify.annotations.NullMarked;
