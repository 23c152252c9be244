/** The store's entities, which follow the layout of the Chinook sample database. */
@NullMarked
package io.sprunje.demo.store;

import org.jspecify.annotations.NullMarked;
