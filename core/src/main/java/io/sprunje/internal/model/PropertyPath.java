package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.MapsId;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An attribute of an entity, which may lie inside its embeddables. */
public record PropertyPath(EntityType<?> entity, List<Property> chain) {
  public static PropertyPath of(EntityType<?> entity, AttributePath path) {
    return new PropertyPath(entity, Property.along(entity, path));
  }

  /** Every relation of an entity, those in its embeddables too. */
  public static List<PropertyPath> relations(EntityType<?> entity) {
    return relationNames(entity).distinct().map(name -> named(entity, name)).toList();
  }

  /** The attribute that is an entity's version, if it has one. */
  public static Optional<PropertyPath> version(EntityType<?> entity) {
    return Attributes.all(entity)
        .map(attribute -> new Property(entity, attribute))
        .filter(Property::isVersion)
        .findFirst()
        .map(version -> new PropertyPath(entity, List.of(version)));
  }

  private static PropertyPath named(EntityType<?> entity, String path) {
    return of(entity, AttributePath.resolve(entity, path));
  }

  private static Stream<String> relationNames(ManagedType<?> owner) {
    return Attributes.all(owner)
        .flatMap(
            attribute -> {
              ManagedType<?> target = Attributes.target(attribute);
              if (target instanceof EmbeddableType && !attribute.isCollection()) {
                return relationNames(target).map(name -> attribute.getName() + "." + name);
              }
              return target instanceof EntityType ? Stream.of(attribute.getName()) : Stream.empty();
            });
  }

  public Property last() {
    return chain.get(chain.size() - 1);
  }

  public List<String> names() {
    return chain.stream().map(Property::name).toList();
  }

  /** The value, which is null too where an embeddable on the way is. */
  public @Nullable Object get(Object instance) {
    Object value = instance;
    for (Property step : chain) {
      value = value == null ? null : step.get(value);
    }
    return value;
  }

  public boolean isCollection() {
    return last().attribute().isCollection();
  }

  /** Whether it is a part of its entity's key, or a relation that a part is taken from. */
  public boolean isInKey() {
    return chain.get(0).isKey()
        || Attributes.annotation(last().attribute(), MapsId.class).isPresent();
  }

  /** The annotation of its column, unless another may override that. */
  public Optional<jakarta.persistence.Column> column() {
    boolean overridden =
        Stream.concat(
                Stream.<Class<?>>iterate(
                    entity.getJavaType(), Objects::nonNull, Class::getSuperclass),
                chain.stream().map(step -> step.attribute().getJavaMember()))
            .filter(AnnotatedElement.class::isInstance)
            .map(AnnotatedElement.class::cast)
            .flatMap(place -> Stream.of(place.getAnnotationsByType(AttributeOverride.class)))
            .anyMatch(override -> ("." + override.name()).endsWith("." + last().name()));
    return overridden
        ? Optional.empty()
        : Attributes.annotation(last().attribute(), jakarta.persistence.Column.class);
  }

  /** The entity that a relation leads to. */
  public EntityType<?> target() {
    return (EntityType<?>) requireNonNull(Attributes.target(last().attribute()));
  }

  /** The same attribute of the most general entity that has it. */
  public PropertyPath widest() {
    EntityType<?> widest = entity;
    for (IdentifiableType<?> type = entity; type != null; type = type.getSupertype()) {
      if (type instanceof EntityType<?> above && Attributes.has(above, chain.get(0).name())) {
        widest = above;
      }
    }
    return named(widest, toString());
  }

  /** The attribute on the other side of a relation, if annotations map one. */
  public Optional<PropertyPath> inverse() {
    if (!last().isOwner()) {
      return Optional.of(named(target(), last().mappedBy()));
    }
    return relations(target()).stream()
        .filter(candidate -> candidate.last().mappedBy().equals(toString()))
        .filter(candidate -> candidate.leadsTo(entity.getJavaType()))
        .findFirst();
  }

  /** Whether a relation can hold an entity of this class. */
  public boolean leadsTo(Class<?> type) {
    return target().getJavaType().isAssignableFrom(type);
  }

  @Override
  public String toString() {
    return String.join(".", names());
  }
}
