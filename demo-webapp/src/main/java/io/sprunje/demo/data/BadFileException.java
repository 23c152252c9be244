package io.sprunje.demo.data;

import java.nio.file.Path;

/** A fault in a data file. Nothing has been loaded. */
final class BadFileException extends RuntimeException {
  BadFileException(Path file, String cause) {
    super(file + ": " + cause);
  }

  BadFileException(Path file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }
}
