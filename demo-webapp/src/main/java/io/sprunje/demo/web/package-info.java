/** The pages, and signing in. */
@NullMarked
package io.sprunje.demo.web;

import org.jspecify.annotations.NullMarked;
