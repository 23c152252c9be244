package io.sprunje.explorer.site;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page that is the same for every visitor of a site, and so is rendered once. */
public final class KeptPage {
  private volatile @Nullable Rendered last;

  private record Rendered(String root, String html) {}

  KeptPage() {}

  /** The page with its links below a root, which a container spells as each request did. */
  public String at(String root, Supplier<String> render) {
    Rendered page = last;
    if (page == null || !page.root().equals(root)) {
      page = new Rendered(root, render.get());
      last = page;
    }
    return page.html();
  }
}
