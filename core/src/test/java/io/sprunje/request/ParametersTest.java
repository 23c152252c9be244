package io.sprunje.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
  @Test
  void keepsOrderRepeatsAndBareNames() {
    assertThat(Parameters.parse("b=1&&a%5B0%5D=S%C3%A3o+Paulo&b=x=y&c").all())
        .containsExactly(
            new Parameter("b", "1"),
            new Parameter("a[0]", "São Paulo"),
            new Parameter("b", "x=y"),
            new Parameter("c", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"100%", "%4", "%zz", "%+1", "%-1", "S%E3o", "%C3", "%ED%A0%80", "%é1"})
  void refusesAMalformedEscapeByItsParameter(String value) {
    assertThatThrownBy(() -> Parameters.parse("ok=1&a%5Bb%5D=" + value))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("a[b]: ");
  }

  @Test
  void encodesWhatItDecodes() {
    Parameters parameters = Parameters.NONE.plus("filters[a]", "1+1 & <b>||ü%").plus("x", "");

    assertThat(parameters.encode()).doesNotContain("[", "|", "<", " ");
    assertThat(Parameters.parse(parameters.encode())).isEqualTo(parameters);
  }
}
