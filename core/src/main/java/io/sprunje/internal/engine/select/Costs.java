package io.sprunje.internal.engine.select;

import io.sprunje.internal.database.Estimates;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Limit;
import java.util.Optional;
import java.util.OptionalLong;

/** What the database's planner says of tables and columns, remembered for some minutes. */
public record Costs(UnitOfWork work, Estimates estimates) {
  /** A smaller table is searched in less time than more statements would take. */
  public static final long LARGE = 10_000;

  /** A trigram index needs three letters to go by, and fewer are in too many rows. */
  private static final int SHORTEST_WORD = 3;

  /** Nothing, unless the database has a planner to ask. */
  public static Optional<Costs> of(UnitOfWork work) {
    return work.database().estimates().map(estimates -> new Costs(work, estimates));
  }

  /** Whether a check is for a part of a text that is long enough to be in few rows. */
  public static boolean isForAWord(Check check) {
    if (check instanceof Check.Either either) {
      return either.checks().stream().allMatch(Costs::isForAWord);
    }
    String text =
        check instanceof Check.Loose loose
            ? loose.text()
            : check instanceof Check.Like like && like.ignoreCase() ? like.pattern() : "";
    return text.codePoints().filter(Character::isLetterOrDigit).count() >= SHORTEST_WORD;
  }

  /** About how many rows a table has, if that can be told. */
  public OptionalLong rows(DeclaredTable table) {
    return rows(
        table,
        table.hasKey()
            ? table.key().get(0)
            : Source.stored(table.entity(), Source.firstKeyPath(table.entity())));
  }

  /** About how many rows the table of a column has, if that can be told. */
  OptionalLong rows(DeclaredTable table, Source source) {
    return values(table, source)
        .map(
            select ->
                recall(
                    "rows of " + select,
                    Long.class,
                    connection -> estimates.rows(connection, select, seconds())))
        .map(OptionalLong::of)
        .orElse(OptionalLong.empty());
  }

  /** About how many different values a column has, or 1 if that cannot be told. */
  public long distinctValues(DeclaredTable table, Source source) {
    return values(table, source)
        .map(
            select ->
                recall(
                    "values of " + select,
                    Long.class,
                    connection -> estimates.distinctValues(connection, select, seconds())))
        .orElse(1L);
  }

  /** Whether an index finds the rows that pass a test. */
  boolean isIndexed(DeclaredTable table, Source source, Check check) {
    if (check instanceof Check.Either either) {
      return either.checks().stream().allMatch(each -> isIndexed(table, source, each));
    }
    boolean loosely = check instanceof Check.Loose;
    Storage storage = work.storage(table.entity(), source);
    return isForAWord(check)
        && storage.column().isText()
        && storage.matched().isEmpty()
        && values(table, source)
            .filter(
                select ->
                    recall(
                        (loosely ? "loose" : "strict") + " index of " + select,
                        Boolean.class,
                        connection ->
                            estimates.findsByIndex(connection, select, loosely, seconds())))
            .isPresent();
  }

  /** A statement for all values of a column, if the database has described that column. */
  private Optional<String> values(DeclaredTable table, Source source) {
    return work.storage(table.entity(), source).column().isKnown()
        ? Optional.ofNullable(work.mapping(table.entity(), source).select())
            .map(none -> none.substring(0, none.lastIndexOf(" WHERE ")))
        : Optional.empty();
  }

  private <V> V recall(String subject, Class<V> type, Provider.JdbcWork<V> question) {
    return work.descriptions().recall(subject, type, () -> work.ask(question));
  }

  private int seconds() {
    return work.settings().get(Limit.QUERY_SECONDS);
  }
}
