/**
 * Measures Sprunje beside hand-written JDBC and two peers. Start at {@link
 * io.sprunje.benchmarks.Main}.
 */
@NullMarked
package io.sprunje.benchmarks;

import org.jspecify.annotations.NullMarked;
