/** Skeem's protocol. Not API. */
@NullMarked
package io.sprunje.servlet.internal.skeem;

import org.jspecify.annotations.NullMarked;
