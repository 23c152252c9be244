/** The beans that the properties and the class path call for. Not API. */
@NullMarked
package io.sprunje.spring.internal.config;

import org.jspecify.annotations.NullMarked;
