package io.sprunje.explorer.mapping;

import jakarta.persistence.Table;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.SessionCustomizer;

/**
 * EclipseLink cuts a table's name at its last dot, even inside quotes. This puts it together again.
 */
final class DottedNames implements SessionCustomizer {
  @Override
  public void customize(Session session) {
    for (ClassDescriptor descriptor : session.getDescriptors().values()) {
      Class<?> entity = descriptor.getJavaClass();
      Table declared = entity.getAnnotation(Table.class);
      if (declared.name().contains(".")) {
        var table = descriptor.getTables().get(0);
        table.setName(declared.name(), "\"", "\"");
        table.setTableQualifier(declared.schema(), "\"", "\"");
      }
    }
  }
}
