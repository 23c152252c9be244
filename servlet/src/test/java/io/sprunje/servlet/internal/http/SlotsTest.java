package io.sprunje.servlet.internal.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SlotsTest {
  @Test
  void repliesInMemoryShareHalfOfTheHeap() {
    Slots slots = new Slots(4, 200L << 20);
    try (Slots.Claim first = slots.new Claim();
        Slots.Claim second = slots.new Claim()) {
      first.take(200_000);
      assertThatThrownBy(() -> second.take(20_000)).isInstanceOf(Failure.class);

      first.take(80_000);
      second.take(20_000);
      assertThatThrownBy(() -> second.take(30_000)).isInstanceOf(Failure.class);
    }
    assertThatCode(() -> slots.new Claim().take(200_000)).doesNotThrowAnyException();
  }
}
