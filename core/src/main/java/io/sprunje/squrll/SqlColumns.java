package io.sprunje.squrll;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.schema.ValueKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that clients may filter and sort a plain SQL statement by. Immutable. */
public final class SqlColumns {
  private static final SqlColumns NONE = new SqlColumns(List.of(), List.of());

  final List<DeclaredField> columns;
  final List<Source> key;

  private SqlColumns(List<DeclaredField> columns, List<Source> key) {
    this.columns = columns;
    this.key = key;
  }

  /** No columns yet. */
  public static SqlColumns create() {
    return NONE;
  }

  /** A copy with a column that has the same name in URLs and in SQL. */
  public SqlColumns with(String name, Class<?> type) {
    return with(name, name, type);
  }

  /**
   * A copy with a column, in place of any of that name. An enum is compared by its name.
   *
   * @param sql goes into the statement as it is, so it must never come from a client
   */
  public SqlColumns with(String name, String sql, Class<?> type) {
    ValueType valueType = ValueTypes.of(type, 0);
    if (!valueType.readable() || valueType.kind() == ValueKind.OTHER) {
      throw new DeclarationException("The column " + name + " has a type that JDBC cannot bind.");
    }
    Source source = new Source.Sql(sql, valueType, true);
    DeclaredField column =
        new DeclaredField(
            name, valueType, Set.of(Use.FILTER, Use.SORT), source, source, null, null, Set.of());
    return new SqlColumns(
        Stream.concat(columns.stream().filter(c -> !c.name().equals(name)), Stream.of(column))
            .toList(),
        key);
  }

  /** A copy in which these SQL columns end every order, so that pages never overlap. */
  public SqlColumns withKey(String... sql) {
    return new SqlColumns(
        columns,
        Stream.of(sql).<Source>map(text -> new Source.Sql(text, ValueTypes.TEXT, false)).toList());
  }
}
