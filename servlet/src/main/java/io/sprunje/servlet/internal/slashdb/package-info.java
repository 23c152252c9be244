/** SlashDB's protocol. Not API. */
@NullMarked
package io.sprunje.servlet.internal.slashdb;

import org.jspecify.annotations.NullMarked;
