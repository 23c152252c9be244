/** What an application lets visitors do with the rows that they select. */
@NullMarked
package io.sprunje.ui.action;

import org.jspecify.annotations.NullMarked;
