/** A declaration, checked against the JPA metamodel. Not API. */
@NullMarked
package io.sprunje.internal.model;

import org.jspecify.annotations.NullMarked;
