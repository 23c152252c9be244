/** The native protocol. Not API. */
@NullMarked
package io.sprunje.servlet.internal.standard;

import org.jspecify.annotations.NullMarked;
