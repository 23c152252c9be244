/** The tracks as a Spring Data user would map and serve them. */
@NullMarked
package io.sprunje.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
