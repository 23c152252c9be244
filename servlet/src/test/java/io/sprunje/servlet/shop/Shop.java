package io.sprunje.servlet.shop;

import io.sprunje.Sprunje;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.SprunjeSetup;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tables over one database, with more rows than are read at once. */
public final class Shop implements SprunjeSetup {
  public static final int PRODUCTS = 12_000;
  public static final String MARKUP = "<b>R&D</b> \"x\"";
  public static final EntityManagerFactory FACTORY = open();

  public static final Sprunje<Product> ALL =
      Sprunje.of(
          "all",
          Product.class,
          fields -> {
            fields.add("id").sortable().filterable().listable();
            fields.add("name").sortable().filterable().searchable().label();
            fields.add("city").sortable().filterable().searchable().listable();
            fields.add("cost").sortable().filterable();
            fields.add("tags").filterable();
          });

  public static final Sprunje<Product> FEW =
      ALL.extendQuery(q -> q.where(q.builder().le(q.path("id"), 70))).named("products");

  @Override
  public void configure(SprunjeFilter.Builder builder) {
    Access<Product> own =
        (request, table) ->
            table
                .extendQuery(q -> q.where(q.equal("seller", request.getRemoteUser())))
                .without("cost");
    builder
        .table(ALL, Access.everyone())
        .table(FEW, Access.everyone())
        .table(FEW.named("mine"), Access.<Product>signedIn().then(own))
        .table(FEW.named("audit"), Access.role("auditor"))
        .enable(
            Protocol.select2(),
            Protocol.tablesorter(),
            Protocol.dataTables(),
            Protocol.squrll(),
            Protocol.flop(),
            Protocol.slashDb(),
            Protocol.skeem(),
            Protocol.openApi());
  }

  private static EntityManagerFactory open() {
    EntityManagerFactory factory =
        Persistence.createEntityManagerFactory(
            "shop",
            Map.of("jakarta.persistence.schema-generation.database.action", "drop-and-create"));
    factory.runInTransaction(
        manager ->
            IntStream.rangeClosed(1, PRODUCTS).mapToObj(Shop::product).forEach(manager::persist));
    return factory;
  }

  private static Product product(int id) {
    Product product = new Product();
    product.id = id;
    product.name = id == 1 ? MARKUP : "Item " + (100_000 + id);
    product.city = id == 3 ? null : id % 2 == 0 ? "São Paulo" : "Oslo";
    product.seller = id <= 2 ? "ann" : "bob";
    product.cost = id % 5;
    if (id == 1) {
      product.tags.addAll(List.of("<i>", "new"));
    }
    return product;
  }
}
