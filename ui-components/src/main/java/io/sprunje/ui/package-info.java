/** Renders tables and dropdowns with Thymeleaf. Start at {@link io.sprunje.ui.SprunjeDialect}. */
@NullMarked
package io.sprunje.ui;

import org.jspecify.annotations.NullMarked;
