package io.sprunje.internal.model;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Fields;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.request.SortKey;
import io.sprunje.request.TextMatch;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.RelationSchema;
import io.sprunje.schema.TableSchema;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration that fits its entity. Immutable, and cheap to copy for each request. */
public final class DeclaredTable implements TableSchema, DeclaredFields, Cloneable {
  // Assigned only by Draft, and by the methods here that make a copy, before it is shared.
  String name;
  List<DeclaredField> columns = List.of();
  List<SortKey> defaultSort = List.of();
  List<Association> associations = List.of();
  Map<String, Function<SprunjeQuery<Object>, Predicate>> namedScopes = Map.of();
  List<Source> key;
  Writing writing = Writing.USUAL;
  int defaultSize = Window.ALL;
  int maxSize = Integer.MAX_VALUE;
  @Nullable TextMatch textMatch;

  /** Stays set when those fields are hidden, so that a search does not fall back on others. */
  boolean marksSearchable;

  private final EntityType<?> entity;

  private final @Nullable UnaryOperator<List<Row>> transformation;
  private List<Consumer<SprunjeQuery<Object>>> scopes = List.of();
  private Set<String> hidden = Set.of();
  private Neighbours neighbours = Neighbours.NONE;

  /** A table with no fields yet. */
  public DeclaredTable(
      String name, EntityType<?> entity, @Nullable UnaryOperator<List<Row>> transformation) {
    this.name = name;
    this.entity = entity;
    this.transformation = transformation;
    this.key =
        Attributes.isKeyless(entity)
            ? List.of()
            : Attributes.keyPaths(entity).stream().map(this::keyPart).toList();
  }

  public DeclaredTable named(String other) {
    DeclaredTable copy = copy();
    copy.name = other;
    return copy;
  }

  @SuppressWarnings("unchecked") // A scope is only ever given queries over this table's entity.
  public <T> DeclaredTable narrowed(Consumer<SprunjeQuery<T>> scope) {
    DeclaredTable copy = copy();
    Consumer<SprunjeQuery<Object>> erased = query -> scope.accept((SprunjeQuery<T>) query);
    copy.scopes = Stream.concat(scopes.stream(), Stream.of(erased)).toList();
    return copy;
  }

  public <T> DeclaredTable withFields(Consumer<Fields<T>> declaration) {
    Draft<T> draft = new Draft<>(copy());
    declaration.accept(draft);
    return draft.finish();
  }

  public DeclaredTable without(Set<String> hidden) {
    List<String> declared = new ArrayList<>(this.hidden);
    columns.forEach(column -> declared.add(column.name()));
    associations.forEach(association -> declared.add(association.name()));
    declared.addAll(namedScopes.keySet());
    for (String field : hidden) {
      if (!declared.contains(field)) {
        throw new DeclarationException(
            "There is no field \"%s\" to hide. There are: %s."
                .formatted(field, String.join(", ", declared)));
      }
    }
    DeclaredTable copy = copy();
    copy.hidden =
        Stream.concat(this.hidden.stream(), hidden.stream())
            .collect(Collectors.toUnmodifiableSet());
    copy.columns = columns.stream().map(c -> hidden.contains(c.name()) ? c.hidden() : c).toList();
    copy.associations = associations.stream().filter(a -> !hidden.contains(a.name())).toList();
    copy.namedScopes = new LinkedHashMap<>(namedScopes);
    copy.namedScopes.keySet().removeAll(hidden);
    // An order, and the cursors made from it, would give a hidden field's values away.
    copy.defaultSort = defaultSort.stream().filter(k -> !hidden.contains(k.field())).toList();
    return copy;
  }

  public DeclaredTable among(Neighbours others) {
    DeclaredTable copy = copy();
    copy.neighbours = others;
    return copy;
  }

  public Neighbours neighbours() {
    return neighbours;
  }

  /** The table that a relation leads to, as the caller may read it. */
  public DeclaredTable target(Association association) {
    return association.checked(neighbours.table(association.table(), false));
  }

  public List<Association> associations() {
    return associations;
  }

  public Map<String, Function<SprunjeQuery<Object>, Predicate>> namedScopes() {
    return namedScopes;
  }

  public Writing writing() {
    return writing;
  }

  public EntityType<?> entity() {
    return entity;
  }

  /** The parts of the primary key; none if the table has no key. */
  public List<Source> key() {
    return key;
  }

  @Override
  public boolean hasKey() {
    return !key.isEmpty();
  }

  public List<Consumer<SprunjeQuery<Object>>> scopes() {
    return scopes;
  }

  public Optional<UnaryOperator<List<Row>>> transformation() {
    return Optional.ofNullable(transformation);
  }

  @Override
  public List<DeclaredField> declared() {
    return columns;
  }

  @Override
  public List<DeclaredField> searchColumns() {
    return columns(marksSearchable ? Use.SEARCH : Use.FILTER);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<FieldSchema> fields() {
    return columns.stream().filter(DeclaredField::visible).map(FieldSchema.class::cast).toList();
  }

  @Override
  public Optional<FieldSchema> field(String name) {
    return column(name).map(FieldSchema.class::cast);
  }

  @Override
  public List<RelationSchema> relations() {
    return List.copyOf(associations);
  }

  @Override
  public List<String> keyFields() {
    List<String> names =
        key.stream()
            .flatMap(
                part -> columns(Use.FILTER).stream().filter(c -> part.equals(c.source())).limit(1))
            .map(DeclaredField::name)
            .toList();
    return names.size() == key.size() ? names : List.of();
  }

  @Override
  public boolean writable() {
    return !columns(Use.WRITE).isEmpty()
        || associations.stream().anyMatch(a -> !a.writes().isEmpty());
  }

  @Override
  public Set<String> hidden() {
    return hidden;
  }

  @Override
  public List<String> searchable() {
    return searchColumns().stream().map(DeclaredField::name).toList();
  }

  @Override
  public Optional<String> label() {
    return columns(Use.LABEL).stream().map(DeclaredField::name).findFirst();
  }

  @Override
  public List<SortKey> defaultSort() {
    return defaultSort;
  }

  @Override
  public int defaultSize() {
    return defaultSize == Window.ALL && maxSize < Integer.MAX_VALUE ? maxSize : defaultSize;
  }

  @Override
  public int maxSize() {
    return maxSize;
  }

  public Optional<TextMatch> textMatch() {
    return Optional.ofNullable(textMatch);
  }

  /** Bytes can be shown and no more, unless they are a key, which clients must be able to send. */
  private Source keyPart(String path) {
    Source.Stored part = Source.stored(entity, path);
    return part.path().javaType() == byte[].class
        ? new Source.Stored(part.path(), ValueTypes.BYTES)
        : part;
  }

  private DeclaredTable copy() {
    try {
      return (DeclaredTable) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }
}
