/** The tracks through spring-data-jpa-datatables. */
@NullMarked
package io.sprunje.benchmarks.datatables;

import org.jspecify.annotations.NullMarked;
