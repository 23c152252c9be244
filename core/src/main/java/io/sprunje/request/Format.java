package io.sprunje.request;

import java.util.Locale;

/** The forms of a native reply. */
public enum Format {
  /** Rows with their counts, lists and cursors. */
  JSON("application/json"),
  /** Every filtered row, as RFC 4180 text. */
  CSV("text/csv;charset=UTF-8"),
  /** Every filtered row, as a workbook. Needs {@code org.dhatim:fastexcel} on the class path. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private static final boolean FASTEXCEL =
      Format.class.getResource("/org/dhatim/fastexcel/Workbook.class") != null;

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The value for a {@code Content-Type} header. */
  public String mediaType() {
    return mediaType;
  }

  /** The name in lower case, as in a URL or at the end of a file name. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is a download, which ignores paging. */
  public boolean isExport() {
    return this != JSON;
  }

  /** Whether the libraries that write this format are present. */
  public boolean isAvailable() {
    return this != XLSX || FASTEXCEL;
  }
}
