package io.sprunje.aviary;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Time;
import java.time.LocalTime;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.platform.database.PostgreSQLPlatform;

/** Ignite reads PostgreSQL's SQL, but will not compare a time with the timestamp sent for one. */
public class IgnitePlatform extends PostgreSQLPlatform {
  @Override
  public void setParameterValueInDatabaseCall(
      Object value, PreparedStatement statement, int index, AbstractSession session)
      throws SQLException {
    if (value instanceof LocalTime time) {
      statement.setTime(index, Time.valueOf(time));
    } else {
      super.setParameterValueInDatabaseCall(value, statement, index, session);
    }
  }
}
