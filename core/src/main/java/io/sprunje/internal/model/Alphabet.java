package io.sprunje.internal.model;

import jakarta.persistence.criteria.Expression;

/** What the engine's query offers a declaration, beyond what it offers hooks. */
public interface Alphabet {
  /** A text in a form that sorts with no regard to case and accents. */
  Expression<String> alphabetical(Source text);
}
