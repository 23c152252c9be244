package io.sprunje.ui.internal.fetch;

import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.processor.templateboundaries.AbstractTemplateBoundariesProcessor;
import org.thymeleaf.processor.templateboundaries.ITemplateBoundariesStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.web.servlet.IServletWebExchange;

/**
 * Acts before a page's first byte, however far down its table is. If the URL names a fragment, the
 * page is rendered into nothing to find it, its reply is sent, and the real rendering is left
 * empty.
 *
 * <p>A post-processor could drop the output too, but its mere presence makes Thymeleaf parse every
 * {@code th:utext} of the application's.
 */
public final class FetchProcessor extends AbstractTemplateBoundariesProcessor {
  private static final String ANSWERED = FetchProcessor.class.getName() + ".answered";
  private static final String EMPTIED = FetchProcessor.class.getName() + ".emptied";
  private static final String BLOCK = "th:block";

  private final SprunjeFilter filter;

  public FetchProcessor(SprunjeFilter filter) {
    super(TemplateMode.HTML, 0);
    this.filter = filter;
  }

  @Override
  public void doProcessTemplateStart(
      ITemplateContext context, ITemplateStart start, ITemplateBoundariesStructureHandler handler) {
    if (context instanceof IWebContext web
        && web.getExchange() instanceof IServletWebExchange exchange
        && exchange.getNativeRequestObject() instanceof HttpServletRequest request
        && (request.getAttribute(ANSWERED) instanceof Boolean answered
            ? answered
            : answers(context, exchange, request))) {
      IModelFactory tags = context.getModelFactory();
      handler.setLocalVariable(EMPTIED, true);
      handler.insert(tags.createModel(tags.createOpenElementTag(BLOCK, "th:remove", "all")), true);
    }
  }

  @Override
  public void doProcessTemplateEnd(
      ITemplateContext context, ITemplateEnd end, ITemplateBoundariesStructureHandler handler) {
    if (context.containsVariable(EMPTIED)) {
      IModelFactory tags = context.getModelFactory();
      handler.insert(tags.createModel(tags.createCloseElementTag(BLOCK)), true);
    }
  }

  private boolean answers(
      ITemplateContext context, IServletWebExchange exchange, HttpServletRequest request) {
    Search search = Search.within(request) == null ? Search.askedBy(request).orElse(null) : null;
    if (search == null || !search.run(request, () -> renderUnseen(context, exchange))) {
      return false;
    }
    // A step that changes rows must not be taken again by another template of this request.
    request.setAttribute(ANSWERED, false);
    try {
      boolean answered =
          search.answer(
              filter.internal(), request, (HttpServletResponse) exchange.getNativeResponseObject());
      request.setAttribute(ANSWERED, answered);
      return answered;
    } catch (IOException e) {
      request.setAttribute(ANSWERED, true);
      throw new UncheckedIOException(e);
    }
  }

  /** The new context has the page's variables, since Thymeleaf keeps those in the request. */
  private static void renderUnseen(ITemplateContext context, IServletWebExchange exchange) {
    TemplateData page = context.getTemplateData();
    context
        .getConfiguration()
        .getTemplateManager()
        .parseAndProcess(
            new TemplateSpec(
                page.getTemplate(),
                page.getTemplateSelectors(),
                page.getTemplateMode(),
                context.getTemplateResolutionAttributes()),
            new WebContext(exchange, context.getLocale()),
            Writer.nullWriter());
  }
}
