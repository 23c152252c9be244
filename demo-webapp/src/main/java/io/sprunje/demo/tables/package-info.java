/** The store's tables, and who may see them. */
@NullMarked
package io.sprunje.demo.tables;

import org.jspecify.annotations.NullMarked;
