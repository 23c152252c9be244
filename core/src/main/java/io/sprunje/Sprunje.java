package io.sprunje;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.change.ChangeRequest;
import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Fields;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.change.ChangePlanner;
import io.sprunje.internal.change.Changer;
import io.sprunje.internal.change.MappingLimits;
import io.sprunje.internal.engine.Engine;
import io.sprunje.internal.engine.select.Rehearsal;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.plan.Planner;
import io.sprunje.internal.text.Names;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Options;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.TableSchema;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table that clients can sort, filter, page and export, declared once over a JPA entity.
 *
 * <pre>{@code
 * public class OwlSprunje extends Sprunje<Owl> {
 *   public OwlSprunje() { super("owls", Owl.class); }
 *
 *   protected void declare(Fields<Owl> fields) {
 *     fields.add("id");
 *     fields.add("name").sortable().filterable();
 *   }
 * }
 * }</pre>
 *
 * <p>A Sprunje is immutable and is shared between threads, so a subclass's hooks must be safe to
 * call from several at once.
 *
 * @param <T> the entity
 */
public abstract class Sprunje<T> {

  private final String name;
  private final Class<T> entity;
  private volatile @Nullable Binding binding;

  /**
   * Takes the table's name in URLs. It may be in any script and have spaces, but none of the
   * characters that a path cannot carry, such as a slash.
   */
  protected Sprunje(String name, Class<T> entity) {
    if (!Names.suitsTable(name)) {
      throw new DeclarationException("\"" + name + "\" cannot name a table. " + Names.TABLE_RULE);
    }
    this.name = name;
    this.entity = entity;
  }

  /** A table that needs no hook but its declaration. */
  public static <T> Sprunje<T> of(String name, Class<T> entity, Consumer<Fields<T>> declaration) {
    return new Sprunje<>(name, entity) {
      @Override
      protected void declare(Fields<T> fields) {
        declaration.accept(fields);
      }
    };
  }

  /** Declares the fields, and what clients may do with each. Nothing else exists for them. */
  protected abstract void declare(Fields<T> fields);

  /** Narrows the rows, for every count, list, total and export too. Called for each statement. */
  protected void baseQuery(SprunjeQuery<T> query) {}

  /**
   * Changes rows after they are read: a page at once, an export batch by batch. Each row has every
   * output field and input, whatever the client chose. Sorts, filters, lists and totals see the
   * values in the database.
   *
   * @return the same rows in the same order, changed by {@link Row#with}
   */
  protected List<Row> applyTransformations(List<Row> rows) {
    return rows;
  }

  /** The table's name in URLs. */
  public final String name() {
    return name;
  }

  /** A copy with fewer rows. Cheap enough to make for each request. */
  public final Sprunje<T> extendQuery(Consumer<SprunjeQuery<T>> scope) {
    return new Copy<>(name, this, (table, metamodel) -> table.narrowed(scope));
  }

  /** A copy with fewer rows, or the same ones, and more fields. */
  public final Sprunje<T> extendQuery(Consumer<SprunjeQuery<T>> scope, Consumer<Fields<T>> fields) {
    return new Copy<>(name, this, (table, metamodel) -> table.narrowed(scope).withFields(fields));
  }

  /**
   * A copy in which clients cannot read, sort, filter, search, list or write these fields,
   * relations or named scopes. Hooks still can, so also hide any field or filter that is made from
   * them.
   */
  public final Sprunje<T> without(String... fields) {
    Set<String> hidden = Set.copyOf(List.of(fields));
    return new Copy<>(name, this, (table, metamodel) -> table.without(hidden));
  }

  /**
   * A copy whose relations lead to these tables. The servlet filter does this for you, with its
   * registered tables as their access rules grant them.
   */
  public final Sprunje<T> among(RelatedTables others) {
    return new Copy<>(
        name,
        this,
        (table, metamodel) ->
            table.among(
                (other, write) ->
                    (write ? others.forWriting(other) : others.forReading(other))
                        .among(others)
                        .table(metamodel)));
  }

  /** A copy under another name. */
  public final Sprunje<T> named(String other) {
    return new Copy<>(other, this, (table, metamodel) -> table.named(other));
  }

  /**
   * Checks the declaration against the metamodel, and tries out the paths that hooks use; custom
   * filters get the value {@code 1}. The servlet filter does this at start-up.
   *
   * @throws DeclarationException with the fault and the valid names
   */
  public final void check(EntityManagerFactory factory) {
    try {
      Rehearsal.check(factory, table(factory.getMetamodel()));
      MappingLimits.warn(factory, table(factory.getMetamodel()));
    } catch (DeclarationException e) {
      DeclarationException named =
          new DeclarationException("Table \"" + name + "\": " + e.getMessage());
      named.setStackTrace(e.getStackTrace());
      throw named;
    }
  }

  /** What the table offers to clients. */
  public final TableSchema schema(EntityManagerFactory factory) {
    return table(factory.getMetamodel());
  }

  /** Answers a request under the default settings. */
  public final SprunjeResult run(EntityManager manager, SprunjeRequest request) {
    return run(manager, request, Settings.defaults());
  }

  /**
   * Answers a request.
   *
   * @throws BadRequestException with all of the client's mistakes
   * @throws UnavailableException if the database is down or busy, or a statement took too long
   */
  public final SprunjeResult run(EntityManager manager, SprunjeRequest request, Settings settings) {
    return validate(manager, request, settings).run();
  }

  /**
   * Checks a request, and reads nothing yet.
   *
   * @throws BadRequestException with all of the client's mistakes
   */
  public final ValidRequest validate(
      EntityManager manager, SprunjeRequest request, Settings settings) {
    return new ValidRequest(
        manager,
        new Tally(name, settings)
            .watch(() -> Planner.plan(table(manager.getMetamodel()), request, settings)));
  }

  /** The options of every listable field, by name, with no rows read. */
  public final Map<String, Options> listable(EntityManager manager, Settings settings) {
    Tally tally = new Tally(name, settings);
    Plan plan = Planner.plan(table(manager.getMetamodel()), SprunjeRequest.create(), settings);
    return tally.report(() -> Engine.on(manager, plan, tally, Engine::listable), lists -> 0);
  }

  /** Answers a dropdown. Throws as {@link #run} does. */
  public final Options options(EntityManager manager, OptionRequest request, Settings settings) {
    Tally tally = new Tally(name, settings);
    Plan plan = tally.watch(() -> Planner.plan(table(manager.getMetamodel()), request, settings));
    return tally.report(
        () -> Engine.on(manager, plan, tally, engine -> engine.options(request)),
        options -> options.items().size());
  }

  /**
   * Makes changes through the entities, in order, all or none. It joins the entity manager's
   * transaction, which a failure marks for rollback, or else runs one of its own.
   *
   * @return each change's primary key: its value, or for a composite key the text of {@link
   *     Row#key}
   * @throws BadRequestException if a field is not writable, or a value is missing or invalid
   * @throws ChangeRefusedException if the table is read-only, a row is outside a scope, or the
   *     database reports a conflict
   */
  public final List<Object> change(
      EntityManager manager, ChangeRequest request, Settings settings) {
    Tally tally = new Tally(name, settings);
    Function<UnitOfWork, List<Object>> write =
        work ->
            Changer.apply(work, ChangePlanner.plan(work, table(manager.getMetamodel()), request));
    return tally.report(() -> UnitOfWork.on(manager, settings, tally, write), List::size);
  }

  private DeclaredTable table(Metamodel metamodel) {
    Binding known = binding;
    if (known == null || !known.metamodel().equals(metamodel)) {
      known = new Binding(metamodel, bind(metamodel));
      binding = known;
    }
    return known.table();
  }

  DeclaredTable bind(Metamodel metamodel) {
    EntityType<?> type =
        metamodel.getEntities().stream()
            .filter(candidate -> entity.equals(candidate.getJavaType()))
            .findFirst()
            .orElseThrow(
                () ->
                    new DeclarationException(
                        entity.getName() + " is not an entity of this persistence unit."));
    return new DeclaredTable(name, type, transforms() ? this::applyTransformations : null)
        .<T>narrowed(this::baseQuery)
        .<T>withFields(this::declare);
  }

  /** A table with no transformation need select only the fields that the client chose. */
  private boolean transforms() {
    return Stream.<Class<?>>iterate(getClass(), type -> type != Sprunje.class, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .anyMatch(method -> method.getName().equals("applyTransformations"));
  }

  private record Binding(Metamodel metamodel, DeclaredTable table) {}

  /** Shares the checked declaration of its original. */
  private static final class Copy<T> extends Sprunje<T> {
    private final Sprunje<T> original;
    private final BiFunction<DeclaredTable, Metamodel, DeclaredTable> change;

    Copy(
        String name,
        Sprunje<T> original,
        BiFunction<DeclaredTable, Metamodel, DeclaredTable> change) {
      super(name, original.entity);
      this.original = original;
      this.change = change;
    }

    @Override
    protected void declare(Fields<T> fields) {
      original.declare(fields);
    }

    @Override
    DeclaredTable bind(Metamodel metamodel) {
      return change.apply(original.table(metamodel), metamodel);
    }
  }
}
