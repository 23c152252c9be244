package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** A record with these values, where a primitive that has none is zero. */
  public static Object instantiate(Class<?> type, Map<String, @Nullable Object> values) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      Object value = values.get(components[i].getName());
      arguments[i] = value == null ? Array.get(Array.newInstance(types[i], 1), 0) : value;
    }
    return requireNonNull(
        reflectively(() -> open(type.getDeclaredConstructor(types)).newInstance(arguments)));
  }

  /** The value of any object's field, if it has one of that name. */
  public static Optional<Object> field(Object instance, String name) {
    return declared(instance, name).map(field -> reflectively(() -> open(field).get(instance)));
  }

  /** The real collection, not what a getter may wrap it in, unless the mapping is on the getter. */
  public @Nullable Object get(Object instance) {
    Optional<Method> method =
        method(instance, 0, "_persistence_get_" + name(), "$$_hibernate_read_" + name())
            .or(() -> getter(instance));
    return reflectively(
        () ->
            method.isPresent()
                ? open(method.get()).invoke(instance)
                : open(ownField(instance)).get(instance));
  }

  /** Through a setter if there is one, as a woven entity would not notice a write to its field. */
  public void set(Object instance, @Nullable Object value) {
    String setter = "set" + name().substring(0, 1).toUpperCase(Locale.ROOT) + name().substring(1);
    write(instance, value, method(instance, 1, setter).or(() -> wovenSetter(instance)));
  }

  /** Puts an earlier value back, past any setter that might refuse it. */
  public void restore(Object instance, @Nullable Object value) {
    if (getter(instance).isPresent()) {
      set(instance, value);
    } else {
      write(instance, value, wovenSetter(instance));
    }
  }

  private void write(Object instance, @Nullable Object value, Optional<Method> method) {
    reflectively(
        () -> {
          if (method.isPresent()) {
            return open(method.get()).invoke(instance, value);
          }
          open(ownField(instance)).set(instance, value);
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

  /** The kind of a relation. EclipseLink goes by how it keeps one, so annotations come first. */
  public Attribute.PersistentAttributeType kind() {
    if (Attributes.annotation(attribute, OneToMany.class).isPresent()) {
      return Attribute.PersistentAttributeType.ONE_TO_MANY;
    }
    return Attributes.annotation(attribute, OneToOne.class).isPresent()
        ? Attribute.PersistentAttributeType.ONE_TO_ONE
        : attribute.getPersistentAttributeType();
  }

  public boolean hasOrderColumn() {
    return Attributes.annotation(attribute, OrderColumn.class).isPresent();
  }

  public boolean isGenerated() {
    return Attributes.annotation(attribute, GeneratedValue.class).isPresent();
  }

  public boolean removesOrphans() {
    return Attributes.annotation(attribute, OneToMany.class)
        .map(OneToMany::orphanRemoval)
        .or(() -> Attributes.annotation(attribute, OneToOne.class).map(OneToOne::orphanRemoval))
        .orElse(false);
  }

  /** Whether the foreign key of a relation is this side's to write. */
  public boolean isOwner() {
    return mappedBy().isEmpty();
  }

  String mappedBy() {
    return Attributes.annotation(attribute, OneToMany.class)
        .map(OneToMany::mappedBy)
        .or(() -> Attributes.annotation(attribute, ManyToMany.class).map(ManyToMany::mappedBy))
        .or(() -> Attributes.annotation(attribute, OneToOne.class).map(OneToOne::mappedBy))
        .orElse("");
  }

  /** For a part of a key, the metamodel may give a member of the key's class. */
  private Field ownField(Object instance) {
    return attribute.getJavaMember() instanceof Field mapped
            && mapped.getDeclaringClass().isInstance(instance)
        ? mapped
        : declared(instance, name()).orElseThrow();
  }

  private Optional<Method> getter(Object instance) {
    return attribute.getJavaMember() instanceof Method mapped
        ? method(instance, 0, mapped.getName())
        : Optional.empty();
  }

  private Optional<Method> wovenSetter(Object instance) {
    return method(instance, 1, "_persistence_set_" + name(), "$$_hibernate_write_" + name());
  }

  private static Optional<Field> declared(Object instance, String name) {
    return classes(instance)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.getName().equals(name) && !Modifier.isStatic(field.getModifiers()))
        .findFirst();
  }

  private static Stream<Class<?>> classes(Object instance) {
    return Stream.iterate(instance.getClass(), Objects::nonNull, Class::getSuperclass);
  }

  private Optional<Method> method(Object instance, int parameters, String... names) {
    List<Method> candidates =
        classes(instance)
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
