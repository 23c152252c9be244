package io.sprunje.servlet;

import io.sprunje.servlet.internal.datatables.DataTablesEndpoint;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.select2.Select2Endpoint;
import io.sprunje.servlet.internal.tablesorter.TablesorterEndpoint;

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
}
