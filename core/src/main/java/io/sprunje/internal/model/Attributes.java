package io.sprunje.internal.model;

import static java.util.stream.Collectors.joining;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Keyless;
import io.sprunje.internal.provider.Provider;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapsId;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about metamodel attributes that providers do not answer alike. */
final class Attributes {
  private Attributes() {}

  static Attribute<?, ?> find(ManagedType<?> owner, String name) {
    return all(owner)
        .filter(attribute -> attribute.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new DeclarationException(
                    "%s has no attribute \"%s\". It has: %s."
                        .formatted(owner.getJavaType().getSimpleName(), name, names(owner))));
  }

  static boolean has(ManagedType<?> owner, String name) {
    return all(owner).anyMatch(attribute -> attribute.getName().equals(name));
  }

  static String names(ManagedType<?> owner) {
    return all(owner).map(Attribute::getName).distinct().sorted().collect(joining(", "));
  }

  /** The paths of the basic values that make up an entity's key, in the order of their source. */
  static List<String> keyPaths(ManagedType<?> type) {
    return all(type)
        .filter(attribute -> type instanceof EmbeddableType || isKey(type, attribute))
        // EclipseLink counts the relation that a key is copied from as a further part of it.
        .filter(attribute -> annotation(attribute, MapsId.class).isEmpty())
        .sorted(Comparator.comparingInt(Attributes::position).thenComparing(Attribute::getName))
        .flatMap(Attributes::basicPaths)
        .distinct()
        .toList();
  }

  private static Stream<String> basicPaths(Attribute<?, ?> attribute) {
    ManagedType<?> target = target(attribute);
    return target == null
        ? Stream.of(attribute.getName())
        : keyPaths(target).stream().map(path -> attribute.getName() + "." + path);
  }

  /** An index on a composite key most likely has its columns in this order. */
  private static int position(Attribute<?, ?> attribute) {
    Member member = attribute.getJavaMember();
    return member == null
        ? 0
        : List.<Member>of(member.getDeclaringClass().getDeclaredFields()).indexOf(member);
  }

  /** Whether its {@code @Id} is only there because JPA demands one. */
  static boolean isKeyless(ManagedType<?> type) {
    return type.getJavaType().isAnnotationPresent(Keyless.class);
  }

  static boolean isKey(ManagedType<?> owner, Attribute<?, ?> attribute) {
    return (attribute instanceof SingularAttribute<?, ?> singular && singular.isId())
        || idClassParts(owner).anyMatch(part -> part.getName().equals(attribute.getName()));
  }

  /** EclipseLink calls a {@code nullable = false} column optional, so annotations count too. */
  static boolean isNullable(Attribute<?, ?> attribute) {
    return !(attribute instanceof SingularAttribute<?, ?> singular)
        || (singular.isOptional()
            && annotation(attribute, jakarta.persistence.Column.class)
                .map(jakarta.persistence.Column::nullable)
                .orElse(true)
            && annotation(attribute, JoinColumn.class).map(JoinColumn::nullable).orElse(true));
  }

  /** DATE, TIME or TIMESTAMP, where the mapping says what a {@code java.util.Date} stands for. */
  @SuppressWarnings("deprecation") // Applications still use it.
  static Optional<String> temporal(Attribute<?, ?> attribute) {
    return annotation(attribute, jakarta.persistence.Temporal.class)
        .map(temporal -> temporal.value().name());
  }

  static int wholeDigits(Attribute<?, ?> attribute) {
    return annotation(attribute, jakarta.persistence.Column.class)
        .map(column -> Math.max(0, column.precision() - column.scale()))
        .orElse(0);
  }

  static AttributePath.Kind kind(Attribute<?, ?> attribute) {
    if (attribute.isCollection()) {
      return AttributePath.Kind.TO_MANY;
    }
    return switch (attribute.getPersistentAttributeType()) {
      case BASIC -> AttributePath.Kind.BASIC;
      case EMBEDDED -> AttributePath.Kind.EMBEDDED;
      default -> AttributePath.Kind.TO_ONE;
    };
  }

  static @Nullable ManagedType<?> target(Attribute<?, ?> attribute) {
    Object type =
        attribute instanceof PluralAttribute<?, ?, ?> plural
            ? plural.getElementType()
            : ((SingularAttribute<?, ?>) attribute).getType();
    return kind(attribute) != AttributePath.Kind.BASIC && type instanceof ManagedType<?> managed
        ? managed
        : null;
  }

  static Class<?> valueClass(Attribute<?, ?> attribute) {
    // Hibernate 6 gives the JDBC class that it keeps in a Date.
    Member member = attribute.getJavaMember();
    if ((member instanceof java.lang.reflect.Field field && field.getType() == Date.class)
        || (member instanceof Method getter && getter.getReturnType() == Date.class)) {
      return Date.class;
    }
    return attribute instanceof PluralAttribute<?, ?, ?> plural
        ? plural.getElementType().getJavaType()
        : attribute.getJavaType();
  }

  static <A extends Annotation> Optional<A> annotation(Attribute<?, ?> attribute, Class<A> type) {
    return attribute.getJavaMember() instanceof AnnotatedElement member
        ? Optional.ofNullable(member.getAnnotation(type))
        : Optional.empty();
  }

  static Stream<Attribute<?, ?>> all(ManagedType<?> owner) {
    Provider provider = Provider.of(owner);
    return Stream.concat(owner.getAttributes().stream(), idClassParts(owner))
        .map(attribute -> provider.concrete(owner, attribute));
  }

  private static Stream<Attribute<?, ?>> idClassParts(@Nullable ManagedType<?> owner) {
    if (!(owner instanceof IdentifiableType<?> type) || type.hasSingleIdAttribute()) {
      return Stream.empty();
    }
    try {
      Set<? extends Attribute<?, ?>> parts = type.getIdClassAttributes();
      return parts == null ? idClassParts(type.getSupertype()) : parts.stream().map(part -> part);
    } catch (IllegalArgumentException noIdClassHere) {
      return idClassParts(type.getSupertype());
    }
  }
}
