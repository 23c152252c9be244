/** Opens the database, and fills an empty one from CSV files or a generator. */
@NullMarked
package io.sprunje.demo.data;

import org.jspecify.annotations.NullMarked;
