package io.sprunje.explorer.site;

import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.mapping.Declaration;
import io.sprunje.explorer.mapping.Unit;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.Names;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.survey.Survey;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import io.sprunje.ui.SprunjeDialect;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** All that serves one state of the schema. It closes when the last of its users lets go. */
public final class Site implements AutoCloseable {
  private final Database database;
  private final Model model;
  private final List<Survey.Unreadable> unreadable;
  private final Unit unit;
  private final SprunjeFilter filter;
  private final TemplateEngine templates = new TemplateEngine();
  private final Map<String, PageTable> pageTables = new ConcurrentHashMap<>();
  private final KeptPage index = new KeptPage();
  private final AtomicInteger users = new AtomicInteger(1);

  Site(Database database, Survey survey) {
    this.database = database;
    this.model = new Model(survey.tables(), database::nameOf);
    this.unreadable = List.copyOf(survey.unreadable());
    this.unit = Unit.open(database, model);
    try {
      this.filter = register();
    } catch (RuntimeException e) {
      unit.close();
      throw e;
    }
    ClassLoaderTemplateResolver resolver =
        new ClassLoaderTemplateResolver(Site.class.getClassLoader());
    resolver.setPrefix("explorer/");
    resolver.setSuffix(".html");
    resolver.setCharacterEncoding("UTF-8");
    templates.addTemplateResolver(resolver);
    new SprunjeDialect(filter).loose().addTo(templates);
  }

  private SprunjeFilter register() {
    SprunjeFilter.Builder builder =
        SprunjeFilter.builder(unit.factory())
            .path("")
            // Exports stream, so a whole table takes no more memory than a part of it.
            .settings(Settings.defaults().with(Limit.EXPORT_ROWS, Integer.MAX_VALUE))
            .enable(
                Protocol.select2(),
                Protocol.tablesorter(),
                Protocol.dataTables(),
                Protocol.squrll(),
                Protocol.flop(),
                Protocol.slashDb(name()),
                Protocol.skeem(),
                Protocol.openApi());
    // Who may come in is decided once, in front of the whole site.
    model
        .tables()
        .forEach(
            table -> builder.table(new Declaration(model, table).over(unit), Access.everyone()));
    return builder.build();
  }

  /** The database's name in URLs. */
  public String name() {
    return Names.forTable(database.name());
  }

  /** The database. */
  public Database database() {
    return database;
  }

  /** The tables that are served. */
  public Model model() {
    return model;
  }

  /** The tables that cannot be. */
  public List<Survey.Unreadable> unreadable() {
    return unreadable;
  }

  /** Answers every protocol, at the root of the request's context. */
  public SprunjeFilter filter() {
    return filter;
  }

  /** Renders the pages. */
  public TemplateEngine templates() {
    return templates;
  }

  /** The index, which changes only with the site. */
  public KeptPage index() {
    return index;
  }

  /** A table as pages show it. */
  public PageTable forPages(TableModel table) {
    return pageTables.computeIfAbsent(
        table.name(), name -> new PageFields(model, table, database.dialect()).over(unit));
  }

  /** Adds a user, unless it has closed. */
  boolean retain() {
    return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  @Override
  public void close() {
    if (users.decrementAndGet() == 0) {
      unit.close();
    }
  }
}
