/** What the tables and dropdowns of one page share: its request, language and theme. Not API. */
@NullMarked
package io.sprunje.ui.internal.page;

import org.jspecify.annotations.NullMarked;
