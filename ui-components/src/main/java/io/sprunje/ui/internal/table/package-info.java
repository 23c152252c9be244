/** Works out everything that a table's templates print. Not API. */
@NullMarked
package io.sprunje.ui.internal.table;

import org.jspecify.annotations.NullMarked;
