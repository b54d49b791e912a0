package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

/** The launchers ignore a failed warm-up, so only this test would notice one. */
class WarmUpTest {
  @Test
  void everyCommandSucceeds() {
    assertThatNoException().isThrownBy(() -> WarmUp.main(new String[0]));
  }
}
