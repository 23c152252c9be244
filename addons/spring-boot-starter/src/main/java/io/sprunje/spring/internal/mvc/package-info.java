/** Routes, controller arguments, replies and errors in Spring MVC. Not API. */
@NullMarked
package io.sprunje.spring.internal.mvc;

import org.jspecify.annotations.NullMarked;
