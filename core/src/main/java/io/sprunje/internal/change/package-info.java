/** Checks changes against a table, and makes them through the entities. Not API. */
@NullMarked
package io.sprunje.internal.change;

import org.jspecify.annotations.NullMarked;
