/** Which tables and columns clients may see, and what their first rows tell of them. */
@NullMarked
package io.sprunje.explorer.survey;

import org.jspecify.annotations.NullMarked;
