/** What a client asks of a table, in any protocol, and what can be wrong with it. */
@NullMarked
package io.sprunje.request;

import org.jspecify.annotations.NullMarked;
