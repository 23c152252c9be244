/** The protocol of tablesorter's pager. Not API. */
@NullMarked
package io.sprunje.servlet.internal.tablesorter;

import org.jspecify.annotations.NullMarked;
