/** The protocol of DataTables in server-side mode. Not API. */
@NullMarked
package io.sprunje.servlet.internal.datatables;

import org.jspecify.annotations.NullMarked;
