package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.servlet.shop.Blog;
import io.sprunje.servlet.shop.Site;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** The shop and the blog on Tomcat, with the blog's rows put back before each test. */
abstract class BlogSite {
  static Site site;

  @BeforeAll
  static void start() throws Exception {
    site = Site.start(Site.Container.TOMCAT, Blog::register);
  }

  @AfterAll
  static void stop() throws Exception {
    site.close();
  }

  @BeforeEach
  void reset() {
    Blog.reset();
  }

  /** Sends JSON, written with single quotes. */
  static Site.Reply send(String method, String path, String json, String... headers) {
    Stream<String> all =
        Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers));
    return site.send(method, "/api/" + path, json.replace('\'', '"'), all.toArray(String[]::new));
  }

  /** A successful reply, with single quotes. */
  static String text(Site.Reply reply) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.text().replace('"', '\'');
  }

  static String db(String path, String... headers) {
    return text(site.get("/api/db/" + path, headers));
  }
}
