package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and sets one attribute of an entity or embeddable. */
public record Property(ManagedType<?> owner, Attribute<?, ?> attribute) {
  /** The attributes along a path. */
  public static List<Property> along(ManagedType<?> root, AttributePath path) {
    List<Property> chain = new ArrayList<>();
    ManagedType<?> type = root;
    for (AttributePath.Step step : path.steps()) {
      Property property = new Property(requireNonNull(type), Attributes.find(type, step.name()));
      chain.add(property);
      type = Attributes.target(property.attribute);
    }
    return chain;
  }

  public static Object instantiate(Class<?> type) {
    return requireNonNull(
        reflectively(
            () -> {
              Constructor<?> constructor = type.getDeclaredConstructor();
              return open(constructor).newInstance();
            }));
  }

  /** The real collection, not what a getter may wrap it in, unless the mapping is on the getter. */
  public @Nullable Object get(Object instance) {
    Optional<Method> woven =
        method(instance, 0, "_persistence_get_" + name(), "$$_hibernate_read_" + name());
    return reflectively(
        () -> {
          if (woven.isEmpty() && attribute.getJavaMember() instanceof Field field) {
            return open(field).get(instance);
          }
          return open(woven.orElseGet(() -> (Method) attribute.getJavaMember())).invoke(instance);
        });
  }

  /** Through a setter if there is one, as a woven entity would not notice a write to its field. */
  public void set(Object instance, @Nullable Object value) {
    String setter = "set" + name().substring(0, 1).toUpperCase(Locale.ROOT) + name().substring(1);
    Optional<Method> method =
        method(instance, 1, setter, "_persistence_set_" + name(), "$$_hibernate_write_" + name());
    reflectively(
        () -> {
          if (method.isPresent()) {
            return open(method.get()).invoke(instance, value);
          }
          open((Field) attribute.getJavaMember()).set(instance, value);
          return null;
        });
  }

  public String name() {
    return attribute.getName();
  }

  public boolean isKey() {
    return Attributes.isKey(owner, attribute);
  }

  public boolean isVersion() {
    return attribute instanceof SingularAttribute<?, ?> singular && singular.isVersion();
  }

  public boolean takesNull() {
    return Attributes.isNullable(attribute) && !attribute.getJavaType().isPrimitive();
  }

  public Optional<jakarta.persistence.Column> column() {
    return Attributes.annotation(attribute, jakarta.persistence.Column.class);
  }

  /** Whether the foreign key of a relation is this side's to write. */
  public boolean isOwner() {
    return mappedBy().isEmpty();
  }

  /** The attribute on the other side of a relation, if annotations map one. */
  public Optional<Property> inverse() {
    ManagedType<?> other = requireNonNull(Attributes.target(attribute));
    if (!isOwner()) {
      return Optional.of(new Property(other, Attributes.find(other, mappedBy())));
    }
    return other.getAttributes().stream()
        .map(candidate -> new Property(other, candidate))
        .filter(candidate -> candidate.mappedBy().equals(name()))
        .filter(
            candidate ->
                Attributes.valueClass(candidate.attribute).isAssignableFrom(owner.getJavaType()))
        .findFirst();
  }

  private String mappedBy() {
    return Attributes.annotation(attribute, OneToMany.class)
        .map(OneToMany::mappedBy)
        .or(() -> Attributes.annotation(attribute, ManyToMany.class).map(ManyToMany::mappedBy))
        .or(() -> Attributes.annotation(attribute, OneToOne.class).map(OneToOne::mappedBy))
        .orElse("");
  }

  private Optional<Method> method(Object instance, int parameters, String... names) {
    List<Method> candidates =
        Stream.<Class<?>>iterate(instance.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(method -> method.getParameterCount() == parameters)
            .filter(
                method ->
                    parameters == 0
                        || method.getParameterTypes()[0].isAssignableFrom(attribute.getJavaType()))
            .toList();
    return Stream.of(names)
        .flatMap(name -> candidates.stream().filter(method -> method.getName().equals(name)))
        .findFirst();
  }

  private static <A extends AccessibleObject> A open(A member) {
    member.setAccessible(true);
    return member;
  }

  private static @Nullable Object reflectively(Callable<@Nullable Object> call) {
    try {
      return call.call();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
