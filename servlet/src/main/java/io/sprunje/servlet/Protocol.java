package io.sprunje.servlet;

import static java.util.Objects.requireNonNull;

import io.sprunje.servlet.internal.datatables.DataTablesEndpoint;
import io.sprunje.servlet.internal.flop.FlopEndpoint;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.openapi.OpenApiEndpoint;
import io.sprunje.servlet.internal.select2.Select2Endpoint;
import io.sprunje.servlet.internal.skeem.SkeemEndpoint;
import io.sprunje.servlet.internal.slashdb.SlashDbEndpoint;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import io.sprunje.servlet.internal.tablesorter.TablesorterEndpoint;
import io.sprunje.squrll.Squrll;

/** A protocol beside the native one, to switch on with {@link SprunjeFilter.Builder#enable}. */
public final class Protocol {
  final Endpoint endpoint;

  private Protocol(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** select2, at {@code select2/{table}} and {@code select2/{table}/{field}}. */
  public static Protocol select2() {
    return new Protocol(new Select2Endpoint());
  }

  /** tablesorter's pager, at {@code tablesorter/{table}}. */
  public static Protocol tablesorter() {
    return new Protocol(new TablesorterEndpoint());
  }

  /** DataTables in server-side mode, at {@code datatables/{table}}. */
  public static Protocol dataTables() {
    return new Protocol(new DataTablesEndpoint());
  }

  /**
   * Squrll's {@code filter}, {@code sort}, {@code limit} and {@code offset}, on the native
   * endpoint.
   */
  public static Protocol squrll() {
    return squrll(Squrll.defaults());
  }

  /** Squrll, with other parameter names, separators or default limit. */
  public static Protocol squrll(Squrll squrll) {
    return new Protocol(new NativeEndpoint(squrll::parse));
  }

  /** Flop, at {@code flop/{table}}. */
  public static Protocol flop() {
    return new Protocol(new FlopEndpoint());
  }

  /**
   * SlashDB's URLs, at {@code db/{table}/…}. It also takes writes to the tables that allow them.
   */
  public static Protocol slashDb() {
    return new Protocol(new SlashDbEndpoint(null));
  }

  /**
   * SlashDB's URLs, also at {@code db/{database}/{table}/…}, as SlashDB's SDK sends them.
   *
   * @param database a name such as a table may have
   */
  public static Protocol slashDb(String database) {
    return new Protocol(new SlashDbEndpoint(requireNonNull(database)));
  }

  /** Skeem, at {@code skeem/fetch} and {@code skeem/mutate}. */
  public static Protocol skeem() {
    return new Protocol(new SkeemEndpoint());
  }

  /**
   * An OpenAPI 3.1 description of the native endpoints that the caller may use, at {@code openapi}.
   */
  public static Protocol openApi() {
    return new Protocol(new OpenApiEndpoint());
  }
}
