/** Small jobs on a client's text that every layer needs. Not API. */
@NullMarked
package io.sprunje.internal.text;

import org.jspecify.annotations.NullMarked;
