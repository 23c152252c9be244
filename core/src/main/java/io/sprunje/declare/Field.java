package io.sprunje.declare;

import io.sprunje.result.Option;
import io.sprunje.schema.Total;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What clients may do with one field. At first they may only read it. Only Sprunje implements this.
 *
 * @param <T> the table's entity
 */
public interface Field<T> {
  /** Lets clients sort by the field's value. */
  Field<T> sortable();

  /** Lets clients sort by the field, in the order of the attribute at another path. */
  Field<T> sortable(String path);

  /** Lets clients sort by the field, in the order of an expression. */
  <V> Field<T> sortable(Class<V> type, Function<SprunjeQuery<T>, Expression<V>> expression);

  /**
   * Lets clients sort by this text with no regard to case and accents, whatever the collation. A
   * plain index does not serve that order.
   */
  Field<T> sortableAlphabetically();

  /** Lets clients filter by the field, in the way that suits its type. */
  Field<T> filterable();

  /** Lets clients filter by the field, through a filter as in {@link Fields#filter}. */
  Field<T> filterable(BiFunction<SprunjeQuery<T>, String, Predicate> filter);

  /** Makes {@code filters[name]} match whole text, case and all, instead of any part. */
  Field<T> exact();

  /** Includes the field in searches. If a table marks none, its filterable fields are searched. */
  Field<T> searchable();

  /** Lets clients list the distinct values, for dropdowns and facets. */
  Field<T> listable();

  /** Lets clients list these options, in this order. */
  Field<T> listable(Option... options);

  /** Lets clients list options that are looked up for each request. */
  Field<T> listable(Function<Lookup, List<Option>> options);

  /**
   * Says that an index starts with this field's column. Its first few listed values are then found
   * by hopping along the index, a statement for each, instead of by reading every row.
   */
  Field<T> indexed();

  /** Offers aggregates: any for a number, and the minimum and maximum for a date or time. */
  Field<T> totals(Total... totals);

  /** Makes this text field the one that names a row in a dropdown. */
  Field<T> label();

  /**
   * Lets clients set this attribute of the entity or of an embeddable in it. A key can be set only
   * on a new row. For a {@code @Version}, the client sends the one that it read, or gets a
   * conflict.
   */
  Field<T> writable();

  /** Makes the field writable, and refuses a new row without it, null, and blank text. */
  Field<T> required();

  /** Makes the field filterable, and keeps its value out of the rows. */
  Field<T> filterOnly();

  /**
   * Reads values of a type that Sprunje does not know, such as one behind a converter, so that the
   * field can be sorted and filtered. The parser must read what the type's {@code toString} writes.
   */
  Field<T> parsedBy(Function<String, ?> parser);
}
