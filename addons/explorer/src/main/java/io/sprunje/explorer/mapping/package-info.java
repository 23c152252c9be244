/**
 * An entity and a declaration for each table. One description gives both the classes that run and
 * their source.
 */
@NullMarked
package io.sprunje.explorer.mapping;

import org.jspecify.annotations.NullMarked;
