/** The entity manager and transaction that one request runs on. Not API. */
@NullMarked
package io.sprunje.internal.work;

import org.jspecify.annotations.NullMarked;
