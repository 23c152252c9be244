/** The connection, and a class for each database with how to read its catalogue. */
@NullMarked
package io.sprunje.explorer.database;

import org.jspecify.annotations.NullMarked;
