package io.sprunje.internal.provider;

import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Subquery;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.persistence.jpa.JpaCriteriaBuilder;
import org.eclipse.persistence.jpa.JpaEntityManagerFactory;
import org.eclipse.persistence.jpa.JpaQuery;
import org.eclipse.persistence.queries.Cursor;
import org.eclipse.persistence.queries.DatabaseQuery;
import org.eclipse.persistence.sessions.DatabaseRecord;
import org.eclipse.persistence.sessions.Session;
import org.jspecify.annotations.Nullable;

/** The one class that uses EclipseLink's own API. */
final class EclipseLink implements Provider {
  @Override
  public String database(EntityManagerFactory factory) {
    // The platform may be a stand-in (Ignite runs as PostgreSQL), and then its SQL is what counts.
    return factory
        .unwrap(JpaEntityManagerFactory.class)
        .getDatabaseSession()
        .getPlatform()
        .getClass()
        .getSimpleName();
  }

  /** EclipseLink binds literals, so the statement needs no JPA parameters to look up and set. */
  @Override
  public Expression<?> bound(CriteriaBuilder builder, Object value, Dialect dialect) {
    Expression<?> literal = builder.literal(value);
    // A time is sent as a timestamp in 1970, which H2 would compare with that time today.
    return value instanceof LocalTime && dialect == Dialect.H2
        ? cast(builder, literal, "TIME(9)", LocalTime.class)
        : literal;
  }

  @Override
  public Expression<?> selectable(
      CriteriaBuilder builder, Expression<?> expression, ValueKind kind, Dialect dialect) {
    if (expression instanceof Subquery<?> subquery) {
      // A bare subquery cannot be selected; a function with no name only adds parentheses.
      return builder.function("", subquery.getResultType(), subquery);
    }
    boolean isCase =
        expression instanceof CriteriaBuilder.Case
            || expression instanceof CriteriaBuilder.SimpleCase;
    if (isCase && kind.isNumber() && dialect == Dialect.H2) {
      // H2 takes a CASE whose results are all parameters for text, and would sort 10 before 2.
      return cast(
          builder, expression, kind == ValueKind.INTEGER ? "BIGINT" : "DECFLOAT", BigDecimal.class);
    }
    return expression;
  }

  @Override
  public void prepare(TypedQuery<?> query, int timeoutSeconds) {
    // Without this, any function in the statement makes EclipseLink write values into H2's SQL.
    query.setHint("eclipselink.jdbc.bind-parameters", true);
    query.setHint("eclipselink.jdbc.timeout", timeoutSeconds);
    query.setHint("eclipselink.query.timeout.unit", "SECONDS");
  }

  /** {@code getResultStream()} would load every row. These steps stream only all together. */
  @Override
  public Stream<?> stream(EntityManager manager, TypedQuery<?> query) {
    // Starts the JDBC transaction, without which PostgreSQL ignores the fetch size.
    manager.unwrap(Connection.class);
    query.setHint("eclipselink.cursor.scrollable", true);
    query.setHint("eclipselink.cursor.scrollable.result-set-type", "ForwardOnly");
    query.setHint("eclipselink.cursor.scrollable.result-set-concurrency", "ReadOnly");
    query.setHint("eclipselink.jdbc.fetch-size", FETCH_SIZE);
    Cursor cursor = query.unwrap(JpaQuery.class).getResultCursor();
    Iterable<?> rows = () -> new Rows(cursor);
    return StreamSupport.stream(rows.spliterator(), false).onClose(cursor::close);
  }

  /** A cursor is an iterator too, but of a raw type. */
  private record Rows(Cursor cursor) implements Iterator<Object> {
    @Override
    public boolean hasNext() {
      return cursor.hasNext();
    }

    @Override
    public Object next() {
      return cursor.next();
    }
  }

  /** The standard's own cast puts no CAST into the SQL. */
  private static Expression<?> cast(
      CriteriaBuilder builder, Expression<?> value, String sqlType, Class<?> javaType) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(own.toExpression(value).cast(sqlType), javaType);
  }

  @Override
  public Expression<String> within(CriteriaBuilder builder, String sql, Expression<String> text) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(own.toExpression(text).sql(sql, new ArrayList<>()), String.class);
  }

  @Override
  public @Nullable Object fingerprint(EntityManager manager, TypedQuery<?> query) {
    DatabaseQuery own = query.unwrap(JpaQuery.class).getDatabaseQuery();
    own.prepareCall(manager.unwrap(Session.class), new DatabaseRecord());
    List<Object> parts = new ArrayList<>(List.of(own.getSQLString()));
    for (Object value : own.getCall().getParameters()) {
      // Such a parameter, as for a tenant, gets its value only when the statement runs.
      if (value instanceof org.eclipse.persistence.expressions.Expression) {
        return null;
      }
      parts.add(value instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : value);
    }
    return parts;
  }

  /**
   * A literal would be bound, and PostgreSQL would then test that parameter for null in every row.
   */
  @Override
  public Expression<Long> rowCount(CriteriaBuilder builder) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(
        own.toExpression(builder.literal(1)).literal("*").count(), Long.class);
  }
}
