package io.sprunje.internal.model;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Field;
import io.sprunje.declare.Lookup;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.result.Option;
import io.sprunje.schema.Total;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.ManagedType;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes what is declared of one field, and checks that the parts fit together. */
final class DraftField<T> implements Field<T> {
  private final ManagedType<?> entity;
  private final String name;
  private final Set<Use> uses;
  private final Set<Total> totals = EnumSet.noneOf(Total.class);
  private ValueType type = ValueTypes.TEXT;
  private @Nullable Source source;
  private @Nullable Source customSort;
  private @Nullable BiFunction<SprunjeQuery<Object>, String, Predicate> customFilter;
  private @Nullable Function<Lookup, List<Option>> customList;

  DraftField(ManagedType<?> entity, String name, Use use) {
    this.entity = entity;
    this.name = name;
    this.uses = EnumSet.of(use);
  }

  static <T, V> Source computed(
      Class<V> type, Function<SprunjeQuery<T>, Expression<V>> expression) {
    return new Source.Computed(query -> expression.apply(typed(query)), ValueTypes.of(type, 0));
  }

  String name() {
    return name;
  }

  DraftField<T> from(Source origin) {
    source = origin;
    return ofType(origin.type());
  }

  DraftField<T> ofType(ValueType valueType) {
    type = valueType;
    return this;
  }

  @Override
  public Field<T> sortable() {
    return use(Use.SORT);
  }

  @Override
  public Field<T> sortable(String path) {
    customSort = Source.stored(entity, path);
    return sortable();
  }

  @Override
  public <V> Field<T> sortable(
      Class<V> sortType, Function<SprunjeQuery<T>, Expression<V>> expression) {
    customSort = computed(sortType, expression);
    return sortable();
  }

  @Override
  public Field<T> sortableAlphabetically() {
    Source text = customSort == null ? source : customSort;
    if (text == null || text.toMany() || text.type().kind() != ValueKind.TEXT) {
      throw mistake("is not one text in the database, so it cannot be sorted alphabetically.");
    }
    customSort =
        new Source.Computed(query -> ((Alphabet) query).alphabetical(text), ValueTypes.TEXT);
    return sortable();
  }

  @Override
  public Field<T> filterable() {
    return use(Use.FILTER);
  }

  @Override
  public Field<T> filterable(BiFunction<SprunjeQuery<T>, String, Predicate> filter) {
    customFilter = (query, value) -> filter.apply(typed(query), value);
    return filterable();
  }

  @Override
  public Field<T> exact() {
    return use(Use.EXACT);
  }

  @Override
  public Field<T> searchable() {
    return use(Use.SEARCH);
  }

  @Override
  public Field<T> listable() {
    return use(Use.LIST);
  }

  @Override
  public Field<T> listable(Option... options) {
    List<Option> fixed = List.of(options);
    return listable(lookup -> fixed);
  }

  @Override
  public Field<T> listable(Function<Lookup, List<Option>> options) {
    customList = options;
    return listable();
  }

  @Override
  public Field<T> indexed() {
    return use(Use.INDEXED);
  }

  @Override
  public Field<T> totals(Total... wanted) {
    totals.addAll(List.of(wanted));
    return this;
  }

  @Override
  public Field<T> label() {
    return use(Use.LABEL);
  }

  @Override
  public Field<T> writable() {
    if (!(source instanceof Source.Stored stored && stored.path().isWithinTheRow())) {
      throw mistake("is not an attribute of the entity itself, so it cannot be written.");
    }
    return use(Use.WRITE);
  }

  @Override
  public Field<T> required() {
    writable();
    return use(Use.REQUIRED);
  }

  @Override
  public Field<T> filterOnly() {
    uses.remove(Use.OUTPUT);
    return filterable();
  }

  @Override
  public Field<T> parsedBy(Function<String, ?> parser) {
    if (!(source instanceof Source.Stored stored)) {
      throw mistake("is no attribute, so it cannot have a parser.");
    }
    return from(
        new Source.Stored(stored.path(), ValueTypes.parsedBy(stored.path().javaType(), parser)));
  }

  DeclaredField finish() {
    Source sortSource = customSort == null ? source : customSort;
    if (uses.contains(Use.SORT)) {
      need(sortSource, "sorted", "Give sortable a path or an expression.");
      needSingle(sortSource, "sorted");
    }
    if (customFilter == null && (uses.contains(Use.FILTER) || uses.contains(Use.SEARCH))) {
      need(source, "filtered", "Give filterable a function.");
    }
    if (customList == null && uses.contains(Use.LIST)) {
      need(source, "listed", "Give listable its options.");
    }
    if (uses.contains(Use.LABEL)) {
      need(source, "the label", "Use an attribute or a computed field.");
      needSingle(source, "the label");
      if (type.kind() != ValueKind.TEXT || !uses.contains(Use.OUTPUT)) {
        throw mistake("cannot be the label, which must be an output field of text.");
      }
    }
    if (uses.contains(Use.WRITE)) {
      need(source, "written", "");
    }
    totals.forEach(this::checkTotal);
    boolean ordered = sortSource != null && !sortSource.toMany() && sortSource.type().readable();
    return new DeclaredField(
        name,
        type,
        Collections.unmodifiableSet(EnumSet.copyOf(uses)),
        source,
        ordered ? sortSource : null,
        customFilter,
        customList,
        Collections.unmodifiableSet(EnumSet.copyOf(totals)));
  }

  private void checkTotal(Total total) {
    need(source, "totalled", "Use an attribute or a computed field.");
    needSingle(source, "totalled");
    ValueKind kind = type.kind();
    boolean extreme = total == Total.MIN || total == Total.MAX;
    if (!kind.isNumber() && !(extreme && (kind.hasDate() || kind == ValueKind.TIME))) {
      throw mistake("is of the kind " + kind + ", which has no " + total + ".");
    }
  }

  private void need(@Nullable Source needed, String use, String fix) {
    if (needed == null) {
      throw mistake("is not in the database, so it cannot be " + use + ". " + fix);
    }
    if (!needed.type().readable()) {
      throw mistake(
          "has a type that Sprunje cannot read, so it cannot be " + use + ". Add parsedBy.");
    }
  }

  private void needSingle(@Nullable Source needed, String use) {
    if (needed != null && needed.toMany()) {
      throw mistake("has many values for each row, so it cannot be " + use + ".");
    }
  }

  private Field<T> use(Use use) {
    uses.add(use);
    return this;
  }

  private DeclarationException mistake(String fault) {
    return new DeclarationException("The field \"" + name + "\" " + fault);
  }

  @SuppressWarnings("unchecked") // A hook is only ever given queries over its table's entity.
  static <T> SprunjeQuery<T> typed(SprunjeQuery<Object> query) {
    return (SprunjeQuery<T>) query;
  }
}
