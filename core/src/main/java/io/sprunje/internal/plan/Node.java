package io.sprunje.internal.plan;

import io.sprunje.request.Condition;
import org.jspecify.annotations.Nullable;

/**
 * A condition without the wrappers that parsers put around it, which cost nothing: the names of
 * parameters, and groups of one.
 *
 * @param parameter where its mistakes are reported; null for the native name
 */
record Node(Condition condition, @Nullable String parameter) {
  static Node of(Condition wrapped, @Nullable String outerParameter) {
    Condition condition = wrapped;
    String parameter = outerParameter;
    while (true) {
      if (condition instanceof Condition.FromParameter from) {
        parameter = from.parameter();
        condition = from.condition();
      } else if (condition instanceof Condition.And and && and.conditions().size() == 1) {
        condition = and.conditions().get(0);
      } else if (condition instanceof Condition.Or or && or.conditions().size() == 1) {
        condition = or.conditions().get(0);
      } else {
        return new Node(condition, parameter);
      }
    }
  }
}
