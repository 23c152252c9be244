package io.sprunje.spring.internal.config;

import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.request.TextMatch;
import io.sprunje.servlet.Protocol;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code sprunje.*} properties.
 *
 * @param path Path under which tables are served, below that of Spring MVC's servlet.
 * @param protocols Protocols to serve beside the native one.
 * @param limits Bounds on a request, by name, such as page-size or export-rows.
 * @param zone Time zone for instants when a request names none, such as Europe/Paris.
 * @param textMatch How searches match text, unless a request or a table says. Loose also ignores
 *     accents.
 * @param theme Class names for the Thymeleaf kit's markup. A Theme bean takes its place.
 */
@ConfigurationProperties(prefix = "sprunje", ignoreUnknownFields = false)
public record SprunjeProperties(
    @DefaultValue("/api") String path,
    @DefaultValue Set<ProtocolName> protocols,
    @DefaultValue Map<Limit, Integer> limits,
    @DefaultValue("UTC") String zone,
    @DefaultValue("loose") TextMatch textMatch,
    @DefaultValue Cache cache,
    @DefaultValue("standard") ThemeName theme) {

  /**
   * The cache of counts, lists, facets and totals.
   *
   * @param enabled Whether to cache counts, lists, facets and totals. Needs Caffeine.
   * @param values Roughly how many values the cache may hold.
   * @param lifetime How long a value is kept.
   */
  public record Cache(
      @DefaultValue("false") boolean enabled,
      @DefaultValue("100000") long values,
      @DefaultValue("30s") Duration lifetime) {
    public Cache {
      if (values < 1 || lifetime.isNegative() || lifetime.isZero()) {
        throw new IllegalArgumentException(
            "sprunje.cache.values and sprunje.cache.lifetime must be more than 0.");
      }
    }
  }

  public enum ProtocolName {
    SELECT2,
    TABLESORTER,
    DATATABLES,
    SQURLL,
    FLOP,
    SLASHDB,
    SKEEM,
    OPENAPI;

    Protocol protocol() {
      return switch (this) {
        case SELECT2 -> Protocol.select2();
        case TABLESORTER -> Protocol.tablesorter();
        case DATATABLES -> Protocol.dataTables();
        case SQURLL -> Protocol.squrll();
        case FLOP -> Protocol.flop();
        case SLASHDB -> Protocol.slashDb();
        case SKEEM -> Protocol.skeem();
        case OPENAPI -> Protocol.openApi();
      };
    }
  }

  public enum ThemeName {
    STANDARD,
    BOOTSTRAP5
  }

  Settings settings() {
    Settings settings = Settings.defaults().withZone(zoneId()).withTextMatch(textMatch);
    for (Map.Entry<Limit, Integer> limit : limits.entrySet()) {
      settings = settings.with(limit.getKey(), limit.getValue());
    }
    return settings;
  }

  private ZoneId zoneId() {
    try {
      return ZoneId.of(zone);
    } catch (DateTimeException e) {
      throw new DeclarationException(
          "sprunje.zone cannot be \"%s\". Use UTC, a region such as Europe/Paris, or an offset such as +02:00."
              .formatted(zone));
    }
  }
}
