/** What every protocol shares: parameters, access, replies and errors. Not API. */
@NullMarked
package io.sprunje.servlet.internal.http;

import org.jspecify.annotations.NullMarked;
