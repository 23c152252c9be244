/** Reads rows: a page, all of them, and their related rows. Not API. */
@NullMarked
package io.sprunje.internal.engine.rows;

import org.jspecify.annotations.NullMarked;
