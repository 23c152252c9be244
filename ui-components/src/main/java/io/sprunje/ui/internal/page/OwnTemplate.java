package io.sprunje.ui.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.ITemplateEvent;

/**
 * Finds the template that an author means by "the same template". Under the Layout Dialect the
 * current one is the layout, wherever the markup was written.
 */
final class OwnTemplate {
  private OwnTemplate() {}

  /**
   * The nearest template around the current element that has a fragment, or else the current one.
   */
  static String having(String selector, ITemplateContext context) {
    List<String> inward = new ArrayList<>();
    context.getTemplateStack().forEach(data -> inward.add(data.getTemplate()));
    context.getElementStack().stream()
        .map(ITemplateEvent::getTemplateName)
        .filter(Objects::nonNull)
        .forEach(inward::add);
    Collections.reverse(inward);
    return inward.stream()
        .distinct()
        .filter(template -> has(template, selector, context))
        .findFirst()
        .orElse(context.getTemplateData().getTemplate());
  }

  private static boolean has(String template, String selector, ITemplateContext context) {
    IModel found =
        context
            .getConfiguration()
            .getTemplateManager()
            .parseStandalone(context, template, Set.of(selector), null, true, false);
    // Even an empty model has a start and an end.
    return found != null && found.size() > 2;
  }
}
