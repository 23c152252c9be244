package io.sprunje.eclipselink;

import io.sprunje.internal.provider.EclipseLinkSqlite;

/**
 * Lets EclipseLink run on SQLite. Give this class's name as {@code eclipselink.target-database}.
 */
public final class SqlitePlatform extends EclipseLinkSqlite {
  private static final long serialVersionUID = 1L;

  /** For EclipseLink to call. */
  public SqlitePlatform() {}
}
