/** Writes a result as JSON, CSV or xlsx. */
@NullMarked
package io.sprunje.write;

import org.jspecify.annotations.NullMarked;
