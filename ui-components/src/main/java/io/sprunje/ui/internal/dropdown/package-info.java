/** Works out everything that a dropdown's templates print. Not API. */
@NullMarked
package io.sprunje.ui.internal.dropdown;

import org.jspecify.annotations.NullMarked;
