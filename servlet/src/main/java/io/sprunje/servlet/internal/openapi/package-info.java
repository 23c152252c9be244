/** Describes the native endpoints in OpenAPI 3.1. Not API. */
@NullMarked
package io.sprunje.servlet.internal.openapi;

import org.jspecify.annotations.NullMarked;
