package io.sprunje.explorer.mapping;

import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.expressions.Expression;
import org.eclipse.persistence.expressions.ExpressionBuilder;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.OneToManyMapping;
import org.eclipse.persistence.sessions.Session;

/**
 * Puts the parent's column first in each join to its children. SQLite compares by the collation of
 * the first, and a foreign key holds by that of the parent's.
 */
final class ParentFirst {
  private ParentFirst() {}

  static void applyTo(Session session) {
    for (ClassDescriptor descriptor : session.getDescriptors().values()) {
      for (DatabaseMapping mapping : descriptor.getMappings()) {
        if (mapping instanceof OneToManyMapping children) {
          ExpressionBuilder child = new ExpressionBuilder();
          children.getTargetForeignKeysToSourceKeys().entrySet().stream()
              .map(pair -> child.getParameter(pair.getValue()).equal(child.getField(pair.getKey())))
              .reduce(Expression::and)
              .ifPresent(children::setSelectionCriteria);
        }
      }
    }
  }
}
