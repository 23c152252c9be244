package io.sprunje.demo.data;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a whole store. */
interface StoreData {
  /** The rows of one sheet, each with a value or null for each of the sheet's columns. */
  Stream<List<@Nullable Object>> rows(Sheet sheet);
}
