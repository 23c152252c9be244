package io.sprunje.ui.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * A link that changes the table. Its label, where not null, replaces the text for screen readers.
 */
public record Link(String text, String href, @Nullable String label) {}
