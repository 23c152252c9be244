package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.Lookup;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.value.ValueType;
import io.sprunje.result.Option;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.Total;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A declared field.
 *
 * @param source null if a transformation makes the value, or the field is only a custom filter
 * @param sortSource what orders it, whether or not clients may ask for that
 */
public record DeclaredField(
    String name,
    ValueType type,
    Set<Use> uses,
    @Nullable Source source,
    @Nullable Source sortSource,
    @Nullable BiFunction<SprunjeQuery<Object>, String, Predicate> customFilter,
    @Nullable Function<Lookup, List<Option>> customList,
    Set<Total> totals)
    implements FieldSchema {

  private static final Pattern KEY_NAME = Pattern.compile("id|.*_id|.*[a-z]Id");
  private static final Pattern WORD_GAP = Pattern.compile("[_ ]|(?<=[a-z0-9])(?=[A-Z])");
  private static final Set<String> NAMING =
      Set.of("id", "key", "no", "nr", "number", "code", "zip");

  /** Whether its numbers say how much. A key or a year is a name, and has no groups of digits. */
  public boolean isAmount() {
    List<String> words =
        WORD_GAP.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    boolean key =
        source instanceof Source.Stored stored
            && (stored.path().inKey()
                || (stored.path().attribute() instanceof SingularAttribute<?, ?> last
                    && last.isId()
                    && !Attributes.isKeyless(last.getDeclaringType())));
    boolean named =
        (!words.isEmpty() && NAMING.contains(words.get(words.size() - 1)))
            || (words.contains("year") && !words.contains("per"));
    return !key && !KEY_NAME.matcher(name).matches() && !(named && kind() == ValueKind.INTEGER);
  }

  public boolean is(Use use) {
    return uses.contains(use);
  }

  /** The source of a column that is known to have one. */
  public Source requireSource() {
    return requireNonNull(source, name);
  }

  /** This column as clients who may not see it have it: at most an input to transformations. */
  DeclaredField hidden() {
    Set<Use> left = is(Use.OUTPUT) || is(Use.INPUT) ? Set.of(Use.INPUT) : Set.of();
    return new DeclaredField(name, type, left, source, null, null, null, Set.of());
  }

  boolean visible() {
    return !uses.isEmpty() && !is(Use.INPUT);
  }

  @Override
  public ValueKind kind() {
    return type.kind();
  }

  @Override
  public boolean output() {
    return is(Use.OUTPUT);
  }

  @Override
  public boolean toMany() {
    return source != null && source.toMany();
  }

  @Override
  public boolean sortable() {
    return is(Use.SORT);
  }

  @Override
  public boolean filterable() {
    return is(Use.FILTER);
  }

  @Override
  public boolean hasCustomFilter() {
    return customFilter != null;
  }

  @Override
  public boolean listable() {
    return is(Use.LIST);
  }

  @Override
  public boolean hasCustomList() {
    return customList != null;
  }

  @Override
  public List<String> constants() {
    return type.constants();
  }
}
