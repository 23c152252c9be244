/** The one place that builds and runs queries. Not API. */
@NullMarked
package io.sprunje.internal.engine;

import org.jspecify.annotations.NullMarked;
