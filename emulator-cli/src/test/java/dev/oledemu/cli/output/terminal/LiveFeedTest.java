package dev.oledemu.cli.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.cli.output.time.Relay;
import dev.oledemu.model.Bus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

final class LiveFeedTest {
  private final Display display = Display.of("ssd1306-128x64", Bus.SPI4);
  private final Queue<Relay.Parcel> arrived = new ArrayDeque<>();
  private final Relay program = new Relay(display.traffic(), arrived::add);
  private final LiveFeed feed = new LiveFeed(display, arrived::poll);
  private final List<Long> landed = new ArrayList<>();

  LiveFeedTest() {
    display.monitor().onWord((timeNs, data, word) -> landed.add(timeNs));
  }

  @Test
  void earlyTrafficWaitsForItsTime() {
    program.write(500, true, 0);
    assertThat(feed.deliverUntil(499)).isTrue();
    assertThat(landed).isEmpty();
    assertThat(feed.deliverUntil(500)).isFalse();
    assertThat(landed).containsExactly(500L);
  }

  @Test
  void intervalsHoldAfterASilence() {
    display.advanceTo(1000);
    program.write(10, true, 0);
    program.idle(310);
    program.write(320, true, 0);
    feed.deliverUntil(9999);
    assertThat(landed).containsExactly(1000L, 1310L);
  }

  @Test
  void aPauseThatReportsTheSilenceIsNotWaitedForTwice() {
    display.advanceTo(1000);
    program.idle(995);
    program.write(1005, true, 0);
    feed.deliverUntil(9999);
    assertThat(landed).containsExactly(1005L);
  }
}
