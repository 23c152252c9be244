package io.sprunje.internal.model;

import static java.util.stream.Collectors.joining;

import io.sprunje.change.Change;
import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Field;
import io.sprunje.declare.Fields;
import io.sprunje.declare.Relation;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.text.Names;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.request.SortKey;
import io.sprunje.request.TextMatch;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.Attribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes a declaration, and adds it to a table that nobody else holds yet. */
final class Draft<T> implements Fields<T> {

  private static final Pattern SNAKE = Pattern.compile("_([a-z0-9])");

  private final DeclaredTable table;
  private final List<DraftField<T>> fields = new ArrayList<>();

  private final List<Association> associations;

  Draft(DeclaredTable table) {
    this.table = table;
    this.associations = new ArrayList<>(table.associations);
  }

  @Override
  public Field<T> add(String name) {
    String camel = SNAKE.matcher(name).replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
    boolean asWritten =
        Attributes.has(table.entity(), name) || !Attributes.has(table.entity(), camel);
    return add(name, asWritten ? name : camel);
  }

  @Override
  public Field<T> add(String name, String path) {
    return field(name, Use.OUTPUT).from(Source.stored(table.entity(), path));
  }

  @Override
  public Field<T> add(String name, Attribute<? super T, ?> first, Attribute<?, ?>... rest) {
    return add(
        name,
        Stream.concat(Stream.of(first), Stream.of(rest))
            .map(Attribute::getName)
            .collect(joining(".")));
  }

  @Override
  public <V> Field<T> computed(
      String name, Class<V> type, Function<SprunjeQuery<T>, Expression<V>> expression) {
    return field(name, Use.OUTPUT).from(DraftField.computed(type, expression));
  }

  @Override
  public Field<T> transformed(String name, Class<?> type) {
    if (table.transformation().isEmpty()) {
      throw new DeclarationException(
          "Nothing would set \"" + name + "\". Override applyTransformations.");
    }
    return field(name, Use.OUTPUT).ofType(ValueTypes.of(type, 0));
  }

  @Override
  public void input(String name, String path) {
    field(name, Use.INPUT).from(Source.stored(table.entity(), path));
  }

  @Override
  public Field<T> filter(String name, BiFunction<SprunjeQuery<T>, String, Predicate> filter) {
    return field(name, Use.FILTER).filterable(filter);
  }

  @Override
  public Relation relation(String name) {
    return relation(name, name, name);
  }

  @Override
  public Relation relation(String name, String path, String related) {
    checkName(name);
    Association association = Association.resolve(table.entity(), name, path, related);
    int position = associations.size();
    associations.add(association);
    return kinds -> associations.set(position, association.allowing(Set.copyOf(List.of(kinds))));
  }

  @Override
  public void scope(String name, Function<SprunjeQuery<T>, Predicate> condition) {
    Map<String, Function<SprunjeQuery<Object>, Predicate>> scopes =
        new LinkedHashMap<>(table.namedScopes);
    if (scopes.put(name, query -> condition.apply(DraftField.typed(query))) != null) {
      throw new DeclarationException("The scope \"" + name + "\" is declared twice.");
    }
    table.namedScopes = Collections.unmodifiableMap(scopes);
  }

  @Override
  public void writes(Change.Kind... kinds) {
    table.writing = table.writing.allowing(Set.copyOf(List.of(kinds)));
  }

  @Override
  @SuppressWarnings("unchecked") // The hook is only ever given this table's entity.
  public void onCreate(BiConsumer<T, EntityManager> hook) {
    table.writing = table.writing.then((entity, manager) -> hook.accept((T) entity, manager));
  }

  @Override
  public void allowSkippingValidation() {
    table.writing = table.writing.withOptionalValidation();
  }

  @Override
  public void defaultSort(SortKey... keys) {
    table.defaultSort = List.of(keys);
  }

  @Override
  public void defaultSize(int size) {
    table.defaultSize = positive("defaultSize", size);
  }

  @Override
  public void maxSize(int size) {
    table.maxSize = positive("maxSize", size);
  }

  @Override
  public void textMatch(TextMatch match) {
    table.textMatch = match;
  }

  DeclaredTable finish() {
    table.associations = List.copyOf(associations);
    table.columns =
        Stream.concat(table.columns.stream(), fields.stream().map(DraftField::finish)).toList();
    table.key = table.key.stream().map(this::asDeclared).toList();
    table.marksSearchable |= !table.columns(Use.SEARCH).isEmpty();
    if (table.columns(Use.OUTPUT).isEmpty()) {
      throw new DeclarationException("There is no output field. Declare one with fields.add.");
    }
    if (table.columns(Use.LABEL).size() > 1) {
      throw new DeclarationException("More than one field is the label. Keep one.");
    }
    if (table.defaultSize > table.maxSize) {
      throw new DeclarationException("defaultSize is larger than maxSize.");
    }
    table.defaultSort.forEach(this::checkDefaultSort);
    KeyNeeds.check(table);
    return table;
  }

  /** A part of the key that Sprunje cannot read takes the parser of a field at the same path. */
  private Source asDeclared(Source part) {
    return Stream.concat(Stream.of(part), table.columns.stream().map(DeclaredField::source))
        .filter(source -> part.equals(source) && source.type().readable())
        .findFirst()
        .orElse(part);
  }

  private void checkDefaultSort(SortKey key) {
    List<String> choices =
        table.columns.stream()
            .filter(column -> column.visible() && column.sortSource() != null)
            .map(DeclaredField::name)
            .toList();
    if (!choices.contains(key.field())) {
      throw new DeclarationException(
          "The default sort cannot use \"%s\". It can use: %s."
              .formatted(key.field(), String.join(", ", choices)));
    }
  }

  private DraftField<T> field(String name, Use use) {
    checkName(name);
    DraftField<T> field = new DraftField<>(table.entity(), name, use);
    fields.add(field);
    return field;
  }

  /** Fields and relations share their names, as both appear in one record. */
  private void checkName(String name) {
    if (!Names.suitsField(name)) {
      throw new DeclarationException("\"" + name + "\" cannot name a field. " + Names.FIELD_RULE);
    }
    if (Stream.of(
            table.columns.stream().map(DeclaredField::name),
            fields.stream().map(DraftField::name),
            associations.stream().map(Association::name))
        .flatMap(names -> names)
        .anyMatch(name::equals)) {
      throw new DeclarationException("The field \"" + name + "\" is declared twice.");
    }
  }

  private static int positive(String what, int size) {
    if (size < 1) {
      throw new DeclarationException(what + " must be 1 or more, but is " + size + ".");
    }
    return size;
  }
}
