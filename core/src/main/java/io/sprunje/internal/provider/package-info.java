/** Where JPA providers and databases differ, each difference with its reason. Not API. */
@NullMarked
package io.sprunje.internal.provider;

import org.jspecify.annotations.NullMarked;
