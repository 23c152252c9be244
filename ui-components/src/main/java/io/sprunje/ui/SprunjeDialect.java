package io.sprunje.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.ui.internal.fetch.FetchProcessor;
import io.sprunje.ui.internal.page.Page;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.TemplateResolution;

/**
 * Gives templates {@code #sprunje}, a {@link SprunjeExpressions}, and finds the kit's templates
 * wherever the application keeps its own. In Spring Boot, declare it as a bean; elsewhere, call
 * {@link #addTo}.
 */
public final class SprunjeDialect extends AbstractDialect
    implements IExpressionObjectDialect, IProcessorDialect, ITemplateResolver {
  private final SprunjeFilter filter;
  private final Theme theme;
  private final boolean loose;
  private final ClassLoaderTemplateResolver templates =
      new ClassLoaderTemplateResolver(SprunjeDialect.class.getClassLoader());

  /** Renders a filter's tables, under its access rules, in the standard theme. */
  public SprunjeDialect(SprunjeFilter filter) {
    this(filter, Theme.standard());
  }

  /** Renders a filter's tables, under its access rules, in a theme. */
  public SprunjeDialect(SprunjeFilter filter, Theme theme) {
    this(filter, theme, false);
  }

  private SprunjeDialect(SprunjeFilter filter, Theme theme, boolean loose) {
    super("Sprunje");
    this.loose = loose;
    this.filter = filter;
    this.theme = theme;
    templates.setPrefix("templates/");
    templates.setSuffix(".html");
    templates.setCharacterEncoding(UTF_8.name());
    templates.setResolvablePatterns(Set.of("sprunje/*"));
    templates.setCheckExistence(true);
  }

  /** A copy whose tables and dropdowns all match text loosely, while the API stays as it is. */
  public SprunjeDialect loose() {
    return new SprunjeDialect(filter, theme, true);
  }

  /** Adds this dialect to an engine, with a resolver for the templates under {@code sprunje/}. */
  public void addTo(TemplateEngine engine) {
    engine.addTemplateResolver(this);
    engine.addDialect(this);
  }

  /** First, since another resolver may claim a name without looking for its file. */
  @Override
  public Integer getOrder() {
    return Integer.MIN_VALUE;
  }

  @Override
  public @Nullable TemplateResolution resolveTemplate(
      IEngineConfiguration configuration,
      @Nullable String ownerTemplate,
      String template,
      @Nullable Map<String, Object> attributes) {
    return templates.resolveTemplate(configuration, ownerTemplate, template, attributes);
  }

  /** None: the dialect has no tags or attributes. */
  @Override
  public @Nullable String getPrefix() {
    return null;
  }

  @Override
  public int getDialectProcessorPrecedence() {
    return StandardDialect.PROCESSOR_PRECEDENCE;
  }

  @Override
  public Set<IProcessor> getProcessors(String dialectPrefix) {
    return Set.of(new FetchProcessor(filter));
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return new IExpressionObjectFactory() {
      @Override
      public Set<String> getAllExpressionObjectNames() {
        return Set.of("sprunje");
      }

      @Override
      public Object buildObject(IExpressionContext context, String name) {
        return new SprunjeExpressions(new Page(filter, context, loose), theme);
      }

      /** One for each rendering, which is how a page's tables know of one another. */
      @Override
      public boolean isCacheable(String name) {
        return true;
      }
    };
  }
}
