/** Counts, lists, facets and totals. Not API. */
@NullMarked
package io.sprunje.internal.engine.summary;

import org.jspecify.annotations.NullMarked;
