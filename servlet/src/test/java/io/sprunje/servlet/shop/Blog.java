package io.sprunje.servlet.shop;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.declare.Fields;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManager;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Related, writable tables beside the shop's. Editors write; only signed-in users see products. */
public final class Blog {
  public static final String AWKWARD = "<b>A/B</b> & \"co\"\r\n\u0001🦉";

  private Blog() {}

  public static void register(SprunjeFilter.Builder builder) {
    builder
        .table(
            Sprunje.of("articles", Article.class, Blog::articles),
            Access.everyone(),
            Access.role("editor"))
        .table(
            Sprunje.of("comments", Remark.class, Blog::comments),
            Access.everyone(),
            Access.signedIn());
  }

  private static void articles(Fields<Article> fields) {
    fields.add("id").sortable().filterable().writable();
    fields.add("name").sortable().filterable().required();
    Stream.of("body", "published", "score", "createdAt")
        .forEach(name -> fields.add(name).sortable().filterable().writable());
    fields
        .relation("comments")
        .writable(
            Change.Kind.CREATE,
            Change.Kind.UPDATE,
            Change.Kind.DESTROY,
            Change.Kind.ADD,
            Change.Kind.REMOVE);
    fields.relation("product", "product", "mine").writable(Change.Kind.SET);
    fields.scope("published", q -> q.equal("published", true));
    fields.allowSkippingValidation();
  }

  private static void comments(Fields<Remark> fields) {
    fields.add("id").filterable();
    Stream.of("body", "author", "stars")
        .forEach(name -> fields.add(name).sortable().filterable().writable());
    fields.relation("article", "article", "articles");
    fields.scope("topRated", q -> q.equal("stars", 5));
  }

  /** Puts back four articles, and three comments on the first. */
  public static void reset() {
    Shop.FACTORY.runInTransaction(
        manager -> {
          manager.createQuery("DELETE FROM Remark").executeUpdate();
          manager.createQuery("DELETE FROM Article").executeUpdate();
          Article first = article(manager, 1001, "Owls", "11, Place Bellecour", true, 0.5);
          first.product = manager.find(Product.class, 1);
          article(manager, 1002, "Bats Inc.", null, true, 1e-7);
          article(manager, 1003, "Moths", AWKWARD, false, null);
          article(manager, 1004, "Mice", "=1+1", null, 0.5);
          for (int stars : List.of(5, 1, 4)) {
            Remark remark = new Remark();
            remark.id = 2000 + stars;
            remark.author = stars == 5 ? "ann" : "bob";
            remark.stars = stars;
            remark.article = first;
            first.comments.add(remark);
            manager.persist(remark);
          }
        });
  }

  private static Article article(
      EntityManager manager, int id, String name, String body, Boolean published, Double score) {
    Article article = new Article();
    article.id = id;
    article.name = name;
    article.body = body;
    article.published = published;
    article.score = score;
    article.createdAt = LocalDateTime.of(2021, id - 1000, 2, 0, 0);
    manager.persist(article);
    return article;
  }
}
