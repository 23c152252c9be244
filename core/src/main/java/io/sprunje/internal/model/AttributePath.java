package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chain of attributes that exists in the metamodel.
 *
 * @param container the last attribute's own class, which for a collection is not that of its values
 * @param inKey whether it ends in the row's own primary key, which is never null
 * @param wholeDigits the digits that a decimal column holds before its point, or 0 if not known
 * @param target the entity or embeddable at its end; null if it ends at a basic value
 * @param attribute the last one
 */
public record AttributePath(
    List<Step> steps,
    Class<?> javaType,
    Class<?> container,
    boolean inKey,
    int wholeDigits,
    @Nullable ManagedType<?> target,
    Attribute<?, ?> attribute) {

  /** One attribute of the chain. */
  public record Step(String name, Kind kind) {}

  /** What an attribute leads to. */
  public enum Kind {
    BASIC,
    EMBEDDED,
    TO_ONE,
    TO_MANY
  }

  /**
   * Follows attribute names that are joined by dots.
   *
   * @throws DeclarationException with the valid names, if one does not exist
   */
  public static AttributePath resolve(ManagedType<?> root, String path) {
    List<Step> steps = new ArrayList<>();
    ManagedType<?> owner = root;
    Attribute<?, ?> attribute = null;
    boolean inKey = !Attributes.isKeyless(root);
    boolean inKeyOfOwner = false;
    for (String name : path.split("\\.", -1)) {
      if (owner == null) {
        throw new DeclarationException(
            "The path \"%s\" goes on past a plain value, at \"%s\".".formatted(path, name));
      }
      attribute = Attributes.find(owner, name);
      Kind kind = Attributes.kind(attribute);
      inKeyOfOwner |= Attributes.isKey(owner, attribute);
      inKey &= inKeyOfOwner;
      inKeyOfOwner &= kind == Kind.EMBEDDED;
      steps.add(new Step(name, kind));
      owner = Attributes.target(attribute);
    }
    requireNonNull(attribute);
    return new AttributePath(
        List.copyOf(steps),
        Attributes.valueClass(attribute),
        attribute.getJavaType(),
        inKey,
        Attributes.wholeDigits(attribute),
        owner,
        attribute);
  }

  /** Follows a path that must end at a basic value. */
  public static AttributePath resolveValue(ManagedType<?> root, String path) {
    AttributePath resolved = resolve(root, path);
    ManagedType<?> target = resolved.target();
    if (target != null) {
      throw new DeclarationException(
          "The path \"%s\" ends at a whole %s. Add one of its attributes: %s."
              .formatted(path, target.getJavaType().getSimpleName(), Attributes.names(target)));
    }
    return resolved;
  }

  /** How values at its end are read and written. */
  ValueType valueType() {
    return Attributes.temporal(attribute)
        .flatMap(precision -> ValueTypes.legacyDate(javaType, precision))
        .orElseGet(() -> ValueTypes.of(javaType, wholeDigits));
  }

  /** Whether it ends at a many-to-one relation to an entity whose key has one part. */
  public boolean endsAtPlainReference() {
    return attribute.getPersistentAttributeType() == Attribute.PersistentAttributeType.MANY_TO_ONE
        && Attributes.keyPaths(requireNonNull(target)).size() == 1
        && !Attributes.isKeyless(target);
  }

  public boolean toMany() {
    return steps.stream().anyMatch(step -> step.kind() == Kind.TO_MANY);
  }

  @Override
  public String toString() {
    return text(steps);
  }

  public static String text(List<Step> steps) {
    return steps.stream().map(Step::name).collect(joining("."));
  }

  /** Whether it crosses nothing but embeddables. */
  public boolean isWithinTheRow() {
    return steps.stream()
        .allMatch(step -> step.kind() == Kind.BASIC || step.kind() == Kind.EMBEDDED);
  }
}
