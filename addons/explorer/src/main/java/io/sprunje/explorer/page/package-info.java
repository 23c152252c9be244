/** What each page shows. Links are worked out here, and templates only print. */
@NullMarked
package io.sprunje.explorer.page;

import org.jspecify.annotations.NullMarked;
