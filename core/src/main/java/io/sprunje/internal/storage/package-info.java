/** What a value is like in the database, which its mapping only hints at. Not API. */
@NullMarked
package io.sprunje.internal.storage;

import org.jspecify.annotations.NullMarked;
