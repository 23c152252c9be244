/** What a table offers, for code that renders or describes it. */
@NullMarked
package io.sprunje.schema;

import org.jspecify.annotations.NullMarked;
