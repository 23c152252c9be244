/** A music store's back office. Start at {@link io.sprunje.demo.DemoApplication}. */
@NullMarked
package io.sprunje.demo;

import org.jspecify.annotations.NullMarked;
