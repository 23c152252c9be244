/** Platforms for the databases that EclipseLink does not know. */
@NullMarked
package io.sprunje.eclipselink;

import org.jspecify.annotations.NullMarked;
