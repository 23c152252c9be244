/** The tables that are being served, and how they follow a schema that changes. */
@NullMarked
package io.sprunje.explorer.site;

import org.jspecify.annotations.NullMarked;
