package io.sprunje.internal.engine.select;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.metamodel.EntityType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * A value behind a foreign key. The key can stand in for it, which saves the join.
 *
 * @param relation the steps up to the related row
 * @param column the type of the foreign key
 * @param target all rows that the key can refer to
 * @param rest the value, from the related row
 */
public record Reference(
    List<AttributePath.Step> relation,
    ColumnType column,
    DeclaredTable target,
    Source.Stored rest) {
  /** Splits a source after so many steps, if a key that is a whole number or a UUID is there. */
  public static Optional<Reference> after(
      UnitOfWork work, DeclaredTable table, Source.Stored source, int count) {
    List<AttributePath.Step> steps = source.path().steps();
    List<AttributePath.Step> relation = steps.subList(0, count);
    if (count == 0
        || source.toMany()
        || !relation.stream().allMatch(step -> step.kind() == AttributePath.Kind.TO_ONE)) {
      return Optional.empty();
    }
    AttributePath path = AttributePath.resolve(table.entity(), AttributePath.text(relation));
    Optional<ColumnType> column = work.keyColumn(table.entity(), path);
    if (column.isEmpty()) {
      return Optional.empty();
    }
    EntityType<?> entity = (EntityType<?>) requireNonNull(path.target());
    AttributePath rest =
        AttributePath.resolve(entity, AttributePath.text(steps.subList(count, steps.size())));
    Reference reference =
        new Reference(
            relation,
            column.get(),
            new DeclaredTable(table.name(), entity, null),
            new Source.Stored(rest, source.type()));
    return reference.hasPlainKey(work)
            && new Select(work).unscoped(table).foreignKey(relation).isPresent()
        ? Optional.of(reference)
        : Optional.empty();
  }

  /** Such a key has one text, whichever side it is read from, and that text is safe in SQL. */
  private boolean hasPlainKey(UnitOfWork work) {
    Source.Stored key = (Source.Stored) target.key().get(0);
    Predicate<ColumnType> plain =
        switch (key.type().kind()) {
          case UUID -> each -> each.name().equalsIgnoreCase("uuid");
          case INTEGER -> ColumnType::isWhole;
          default -> each -> false;
        };
    return !work.database().holdsAnything()
        && key.path().steps().size() == 1
        && !work.mapping(target.entity(), key).converted()
        && plain.test(column)
        && plain.test(work.storage(target.entity(), key).column());
  }

  /** Whether the foreign key, which may be of a narrower type, could hold a related row's key. */
  boolean canHold(String key) {
    int bits =
        column.is(Types.SMALLINT)
            ? Short.SIZE
            : column.is(Types.INTEGER) ? Integer.SIZE : Long.SIZE;
    return !column.isWhole() || new BigInteger(key).bitLength() < bits;
  }

  /** The key in the row that refers. */
  public Expression<?> foreignKey(Frame frame) {
    // Hibernate cannot select the bare column.
    Class<?> type =
        target.key().get(0).type().kind() == ValueKind.UUID ? UUID.class : BigDecimal.class;
    return frame.statement.within(
        new Sql(Database.AS_IS, type), frame.foreignKey(relation).orElseThrow());
  }

  /** Some of the rows that can be referred to. */
  public Frame rows(UnitOfWork work, Criterion criterion) {
    return Select.from(work, target, criterion);
  }

  /** The key in one of {@link #rows}. */
  public Expression<?> key(Frame related) {
    return related.expression(target.key().get(0));
  }
}
