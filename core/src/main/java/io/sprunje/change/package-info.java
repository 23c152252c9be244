/** What a client asks to have written, in any protocol. */
@NullMarked
package io.sprunje.change;

import org.jspecify.annotations.NullMarked;
