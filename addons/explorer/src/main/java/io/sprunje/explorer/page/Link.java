package io.sprunje.explorer.page;

import org.jspecify.annotations.Nullable;

/** A text, and the path below the context that it leads to, if it leads anywhere. */
public record Link(String text, @Nullable String path) {}
