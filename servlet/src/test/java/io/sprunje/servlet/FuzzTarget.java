package io.sprunje.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.servlet.shop.Blog;
import io.sprunje.servlet.shop.Site;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The parsers, each reached through the container, where any outcome but a result or a 4xx is a
 * fault.
 */
public enum FuzzTarget {
  QUERY(
      (site, text) -> site.post("/api/articles", text),
      "filters[name]=a||b&sorts[score]=desc_nulls_last&size=2&page=1&fields=id,name&facets=&totals=1&format=csv&tz=UTC",
      "filters[id][not_in]=1&filters[body][starts]=%25&search=\"a+b\"+c&count=false&filters[_all]=1&limit=1&offset=1&sort=id.dsc"),
  VALUE(
      (site, text) ->
          site.post(
              "/api/articles",
              Stream.of("id", "score", "createdAt", "published", "name", "_all")
                  .map(f -> "filters[" + f + "]=" + encode(text))
                  .skip(text.length() % 6)
                  .findFirst()
                  .orElseThrow()),
      "1,234.5e-3",
      ">=2021-03-04T18:30:15.25+02:00",
      "10 to 20||-5..1 000",
      "25/03/2021..4.3.2021 10:00Z12",
      "yes"),
  EXPRESSION(
      (site, text) -> site.post("/api/articles", "filter=" + encode(text)),
      "(name ilikeany \"a%,_b\" or body nis null) and score gte 1e3 and createdAt neq \"2021\" and published is true and id nin \"1,2\""),
  CURSOR(
      (site, text) ->
          site.post(
              "/api/articles",
              "size=2&sorts[score]=asc&sorts[createdAt]=desc&after=1."
                  + Base64.getUrlEncoder().encodeToString(text.getBytes(UTF_8))),
      "[\""
          + fingerprint("articles;score:asc;createdAt:desc")
          + "\",\"0.5\",\"2021-01-02T00:00:00\",\"1001\"]"),
  PATH(
      (site, text) ->
          site.get(
              "/api/db/articles/"
                  + encode(text)
                      .replace("%2F", "/")
                      .replace("%3F", "?")
                      .replace("%3D", "=")
                      .replace("%26", "&")
                      .replace("+", "%20"),
              "User",
              "ann"),
      "~name/O*,<null>/id/1..1003/comments/stars/5/article/id,name.xml?distinct&sort=-id&limit=2&offset=1&separator=,&wildcard=*",
      "id/1001.json?depth=2&schema&cardinality=3&transpose&wantarray=true&href=false&stream"),
  BODY(
      (site, text) ->
          site.send(
              "POST",
              text.contains("create") ? "/api/skeem/mutate" : "/api/skeem/fetch",
              text,
              "Content-Type",
              "application/json",
              "User",
              "editor"),
      """
      {"articles":{"attributes":["name",{"name":"comments","as":"c","sort":{"by":"stars"}}],"pagination":{"page":1,"perPage":2},\
      "filter":{"or":[{"not":{"in":[{"attr":"id"},{"value":[1,null]}]}},{"anyIn":{"attribute":"comments","query":{"filter":{"scope":"topRated"}}}}]}}}\
      """,
      """
      {"articles":[{"create":{"name":"a","score":1.5,"createdAt":"2021-01-01","product":{"set":null},"comments":[{"create":{"stars":1}},{"add":2001}]}},\
      {"update":{"id":1001,"published":true,"comments":{"remove":2004}}},{"destroy":9}]}\
      """);

  private static FuzzTarget chosen;
  private static Site server;

  final List<String> seeds;
  private final BiFunction<Site, String, Site.Reply> request;

  FuzzTarget(BiFunction<Site, String, Site.Reply> request, String... seeds) {
    this.request = request;
    this.seeds = List.of(seeds);
  }

  int check(Site site, String text) {
    Site.Reply reply = request.apply(site, text);
    assertThat(reply.status()).as("%s on %s", this, text).isLessThan(500);
    return reply.status();
  }

  /** Jazzer calls this once. Its corpus starts from the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws Exception {
    chosen = valueOf(arguments[0]);
    server = Site.start(Site.Container.JETTY, Blog::register);
    Blog.reset();
    for (int i = 0; i < chosen.seeds.size(); i++) {
      Files.writeString(Path.of("target/corpus", chosen.name(), "seed" + i), chosen.seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    chosen.check(server, new String(input, UTF_8));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private static String fingerprint(String order) {
    CRC32 crc = new CRC32();
    crc.update(order.getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }
}
