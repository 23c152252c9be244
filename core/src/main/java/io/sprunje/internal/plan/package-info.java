/** Checks a request against a table and its limits, and gives the engine a typed plan. Not API. */
@NullMarked
package io.sprunje.internal.plan;

import org.jspecify.annotations.NullMarked;
