package io.sprunje.ui.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.value.Texts;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.LocalNumbers;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one writable field's value passes between a row and an input. */
record EditedField(
    FieldSchema field, boolean required, boolean takesNull, Locale locale, ZoneId zone) {
  /** The fields that an author's choice and the table's declaration both let a visitor set. */
  static List<EditedField> of(Layout layout, ZoneId zone) {
    DeclaredTable table = (DeclaredTable) layout.schema();
    List<String> chosen = requireNonNullElse(layout.options().editable, List.of());
    return table.columns(Use.WRITE).stream()
        .filter(
            field ->
                field.output()
                    && !pathOf(table, field).isInKey()
                    && !pathOf(table, field).last().isVersion())
        .filter(field -> layout.offered().contains(field.name()))
        .filter(
            field ->
                (chosen.isEmpty() || chosen.contains(field.name()))
                    && !layout.options().fixed.containsKey(field.name()))
        .map(
            field ->
                new EditedField(
                    field,
                    field.is(Use.REQUIRED),
                    pathOf(table, field).last().takesNull(),
                    layout.messages().locale(),
                    zone))
        .toList();
  }

  /** The field that holds the entity's version, if clients can read it and send it back. */
  static Optional<String> version(Layout layout) {
    DeclaredTable table = (DeclaredTable) layout.schema();
    return table.columns(Use.WRITE).stream()
        .filter(field -> field.output() && pathOf(table, field).last().isVersion())
        .map(DeclaredField::name)
        .findFirst();
  }

  private static PropertyPath pathOf(DeclaredTable table, DeclaredField field) {
    return PropertyPath.of(table.entity(), ((Source.Stored) field.requireSource()).path());
  }

  String name() {
    return field.name();
  }

  boolean isOptional() {
    return takesNull && !required;
  }

  /** What the input shows for a row. A browser's time inputs hold whole seconds. */
  String text(Row row) {
    Object value = row.get(name());
    Instant instant = value == null ? null : Texts.instant(value);
    Object local = instant == null ? value : LocalDateTime.ofInstant(instant, zone);
    if (local instanceof LocalDateTime time) {
      return Texts.of(time.truncatedTo(ChronoUnit.SECONDS), zone);
    } else if (local instanceof LocalTime time) {
      return Texts.of(time.truncatedTo(ChronoUnit.SECONDS), zone);
    }
    String text = Texts.orEmpty(local, zone);
    return field.kind().isNumber() ? new LocalNumbers(locale).withOwnPoint(text) : text;
  }

  /**
   * What stands for an input's text in the form, to tell later whether the visitor or somebody else
   * has changed it. Browsers rewrite line breaks, and drop seconds that are zero.
   */
  String mark(String text) {
    String same = withSeconds(text.replaceAll("\\r\\n?", "\n"));
    try {
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(same.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The value for the write engine, where an empty input is null if the field can be. */
  @Nullable Object value(String typed, Row current) {
    if (field.kind() == ValueKind.TEXT) {
      String text = text(current).contains("\r\n") ? typed : typed.replace("\r\n", "\n");
      return text.isEmpty() && takesNull ? null : text;
    } else if (typed.isBlank()) {
      return null;
    } else if (field.kind() == ValueKind.INSTANT) {
      try {
        return LocalDateTime.parse(typed).atZone(zone).toOffsetDateTime().toString();
      } catch (DateTimeException forTheEngineToName) {
        return typed;
      }
    }
    return field.kind().isNumber()
        ? new LocalNumbers(locale).toUrl(typed)
        : withSeconds(typed.strip());
  }

  private String withSeconds(String text) {
    boolean time = field.kind().hasDate() || field.kind() == ValueKind.TIME;
    return time && text.matches("(.*T)?\\d\\d:\\d\\d") ? text + ":00" : text;
  }
}
