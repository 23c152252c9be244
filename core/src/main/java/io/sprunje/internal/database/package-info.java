/** One class for each database, with all that differs there and why. Not API. */
@NullMarked
package io.sprunje.internal.database;

import org.jspecify.annotations.NullMarked;
