package io.sprunje.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.request.BadValueException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and dates as people type them into a filter. */
class TypedValueTest {
  private static final ValueType AMOUNT = ValueTypes.of(BigDecimal.class, 0);
  private static final ValueType DAY = ValueTypes.of(LocalDate.class, 0);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          １５．５; 15.5
          ١٥٫٥; 15.5
          १५; 15
          $15; 15
          -$15; -15
          R$ 15,50; 15.50
          15\u00a0€; 15
          15 %; 15
          1\u2009000\u00a0000; 1000000
          1’000.50; 1000.50
          –5; -5
          """)
  void aNumberMayHaveAnyDigitsAndAUnit(String typed, BigDecimal number) {
    assertThat(AMOUNT.readTyped(typed, ZoneOffset.UTC).start()).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$", "10²", "½", "$1,000", "1$5", "$15%"})
  void aNumberIsNotGuessed(String typed) {
    assertThatThrownBy(() -> AMOUNT.readTyped(typed, ZoneOffset.UTC))
        .isInstanceOf(BadValueException.class);
  }

  @Test
  void aValueToStoreHasNoUnitAndIsNoPeriod() {
    assertThatThrownBy(() -> AMOUNT.exactly("15%", ZoneOffset.UTC))
        .isInstanceOf(BadValueException.class);
    assertThatThrownBy(() -> DAY.exactly("last_week", ZoneOffset.UTC))
        .isInstanceOf(BadValueException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Jan 2, 2021; 2021-01-02; 2021-01-03
          2 JANUARY 2021; 2021-01-02; 2021-01-03
          2nd Sept. 2021; 2021-09-02; 2021-09-03
          02-Apr-2021; 2021-04-02; 2021-04-03
          May 2021; 2021-05-01; 2021-06-01
          ２０２１-03; 2021-03-01; 2021-04-01
          """)
  void aDateMayNameItsMonth(String typed, LocalDate start, LocalDate end) {
    assertThat(DAY.readTyped(typed, ZoneOffset.UTC)).isEqualTo(Span.between(start, end));
  }

  @Test
  void aTimeMayFollowSuchADate() {
    assertThat(DateText.read("Jan 2, 2021, 18:30").start())
        .isEqualTo(LocalDateTime.of(2021, 1, 2, 18, 30));
  }

  /** Today is Sunday, 2 January 2022. */
  @ParameterizedTest
  @CsvSource({
    "Today, 2022-01-02, 2022-01-03",
    "yesterday, 2022-01-01, 2022-01-02",
    "this_week, 2021-12-27, 2022-01-03",
    "last week, 2021-12-20, 2021-12-27",
    "this_month, 2022-01-01, 2022-02-01",
    "last_month, 2021-12-01, 2022-01-01",
    "this_quarter, 2022-01-01, 2022-04-01",
    "last_quarter, 2021-10-01, 2022-01-01",
    "this_year, 2022-01-01, 2023-01-01",
    "last_year, 2021-01-01, 2022-01-01",
    "last_7_days, 2021-12-27, 2022-01-03"
  })
  void aPeriodMayBeCountedFromToday(String typed, LocalDate start, LocalDate end) {
    assertThat(NamedDates.around(LocalDate.of(2022, 1, 2), typed))
        .contains(new DateText(start.atStartOfDay(), end.atStartOfDay(), false, null));
  }

  @Test
  void todayIsThatOfTheRequestsZone() {
    LocalDate west = (LocalDate) DAY.readTyped("today", ZoneId.of("-12:00")).start();
    LocalDate east = (LocalDate) DAY.readTyped("today", ZoneId.of("+14:00")).start();

    assertThat(east).isAfter(west);
  }
}
