/** Tables in Spring Boot. Start at {@link io.sprunje.spring.ServedTable}. */
@NullMarked
package io.sprunje.spring;

import org.jspecify.annotations.NullMarked;
