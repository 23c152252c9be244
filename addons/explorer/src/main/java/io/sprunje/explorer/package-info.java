/** The explorer, which makes a site and an API of any database. */
@NullMarked
package io.sprunje.explorer;

import org.jspecify.annotations.NullMarked;
