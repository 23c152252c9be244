/** What the kit asks of Spring MVC. These classes load only in a request that Spring handles. */
@NullMarked
package io.sprunje.ui.internal.spring;

import org.jspecify.annotations.NullMarked;
