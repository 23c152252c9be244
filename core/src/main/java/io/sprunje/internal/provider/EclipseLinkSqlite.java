package io.sprunje.internal.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.persistence.exceptions.ValidationException;
import org.eclipse.persistence.expressions.ExpressionOperator;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.platform.database.PostgreSQLPlatform;
import org.eclipse.persistence.queries.ValueReadQuery;
import org.jspecify.annotations.Nullable;

/** What EclipseLink must do differently on SQLite, which reads most of PostgreSQL's SQL. */
public abstract class EclipseLinkSqlite extends PostgreSQLPlatform {
  private static final long serialVersionUID = 1L;
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  /**
   * The driver gives a column the type of its value in the first row, which others need not have.
   */
  @Override
  public boolean shouldOptimizeDataConversion() {
    return false;
  }

  /** A converter is given this value as it is, and the driver picks the class by its size. */
  @Override
  public @Nullable Object getObjectFromResultSet(
      ResultSet row, int column, int type, AbstractSession session) throws SQLException {
    Object value = row.getObject(column);
    if (type == Types.BIGINT && value instanceof Integer number) {
      return number.longValue();
    }
    return type == Types.DECIMAL
            && value instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.toString())
        : value;
  }

  @Override
  public void setParameterValueInDatabaseCall(
      @Nullable Object value, PreparedStatement statement, int index, AbstractSession session)
      throws SQLException {
    if (value instanceof BigDecimal number) {
      // The driver would send text, which only a column, and no expression, takes for a number.
      if (number.compareTo(BigDecimal.valueOf(number.longValue())) == 0) {
        statement.setLong(index, number.longValue());
      } else if (number.compareTo(BigDecimal.valueOf(number.doubleValue())) == 0) {
        statement.setDouble(index, number.doubleValue());
      } else {
        statement.setBigDecimal(index, number);
      }
    } else if (value instanceof UUID || (value != null && DateTexts.isDate(value.getClass()))) {
      statement.setString(index, value instanceof UUID ? value.toString() : DateTexts.write(value));
    } else {
      super.setParameterValueInDatabaseCall(value, statement, index, session);
    }
  }

  @Override
  public <T> T convertObject(@Nullable Object value, @Nullable Class<T> type) {
    if (value instanceof String text && type != null && DateTexts.isDate(type)) {
      return type.cast(DateTexts.read(text, type));
    } else if (type == byte[].class && (value instanceof String || value instanceof Number)) {
      // EclipseLink takes a UUID for bytes, and would read any other text as hexadecimal.
      String text = value.toString();
      return UUID_TEXT.matcher(text).matches()
          ? super.convertObject(UUID.fromString(text), type)
          : type.cast(text.getBytes(UTF_8));
    } else if (value instanceof Double number && type == BigDecimal.class) {
      return type.cast(BigDecimal.valueOf(number));
    }
    return super.convertObject(value, type);
  }

  @Override
  protected void initializePlatformOperators() {
    super.initializePlatformOperators();
    addOperator(ExpressionOperator.simpleTwoArgumentFunction(ExpressionOperator.Locate, "instr"));
  }

  @Override
  public ValueReadQuery getTimestampQuery() {
    return new ValueReadQuery("SELECT strftime('%Y-%m-%d %H:%M:%f', 'now', 'localtime')");
  }

  /** A key of just this type is the row's own number. */
  @Override
  public void printFieldIdentityClause(Writer writer) {
    try {
      writer.write(" INTEGER");
    } catch (IOException e) {
      throw ValidationException.fileError(e);
    }
  }

  @Override
  public ValueReadQuery buildSelectQueryForIdentity() {
    return new ValueReadQuery("SELECT last_insert_rowid()");
  }

  @Override
  public boolean supportsSequenceObjects() {
    return false;
  }

  /** SQLite cannot add a constraint to a table that exists. */
  @Override
  public boolean supportsForeignKeyConstraints() {
    return false;
  }

  @Override
  public boolean requiresUniqueConstraintCreationOnTableCreate() {
    return true;
  }

  @Override
  public String getDropCascadeString() {
    return "";
  }

  /** There are no locks on rows. A write locks the whole file. */
  @Override
  public String getSelectForUpdateString() {
    return "";
  }
}
