package dev.oledemu.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.io.PipedWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogWriterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus i2c\naddress 3D\nreset\ni2c 3D 00 AF\nwait 100ms\ni2c 3D 40 FF\nread status 40\n",
        "bus spi4\nreset 10us\nclock 3MHz\ncmd AE D5\nwait 5us\ncmd 80\ndata 01\nwait 1.5s\n",
        "chip ssd1331\nbus 8080-16\nvcc external\nstart running\ndata F800\nread data xx 001F\n"
      })
  void aPlainLogIsWrittenAsItWas(String log) throws IOException {
    LogReader reader = new LogReader("t", new StringReader(log), null);
    StringBuilder copy = new StringBuilder();
    try (LogWriter writer = new LogWriter(copy, reader.header())) {
      reader.play(writer, expectation -> {});
    }
    assertThat(copy).hasToString("oledlog 1\n" + log);
  }

  @ParameterizedTest
  @EnumSource(Bus.class)
  void anyTrafficReadsBackAtTheSameNanoseconds(Bus bus) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Recorder sent = new Recorder();
      sendRandom(bus, new Random(seed), sent);
      StringBuilder log = new StringBuilder();
      try (LogWriter writer = new LogWriter(log, LogHeader.of(bus))) {
        sendRandom(bus, new Random(seed), writer);
      }
      List<String> read = Recorder.play(log.toString()).events;
      assertThat(busEvents(read)).as("seed %d", seed).isEqualTo(busEvents(sent.events));
      assertThat(read).endsWith(sent.events.get(sent.events.size() - 1));
    }
  }

  @Test
  void namesAndCommentsStayOnTheirLine() {
    StringBuilder log = new StringBuilder();
    LogHeader.Name name = new LogHeader.Name("a\ncmd AF#", 1);
    try (LogWriter writer =
        new LogWriter(log, new LogHeader(null, name, Bus.I2C, null, null, null, Conditions.NONE))) {
      writer.comment("b\r\nreset");
      writer.i2cRead(0, 0x50, 0x12);
    }
    assertThat(log)
        .hasToString("oledlog 1\npanel a?cmd AF?\nbus i2c\n# b??reset\n# read from 50: 12\n");
  }

  @Test
  void aFailureToWriteIsNotLost() {
    assertThatThrownBy(() -> new LogWriter(new PipedWriter(), LogHeader.of(Bus.I2C)))
        .isInstanceOf(UncheckedIOException.class);
  }

  private static List<String> busEvents(List<String> events) {
    return events.stream().filter(e -> !e.endsWith("idle") && !e.startsWith("CYCLE")).toList();
  }

  private static void sendRandom(Bus bus, Random random, Traffic traffic) {
    long now = 0;
    for (int i = 0; i < 100; i++) {
      now += gap(bus, random);
      int choice = random.nextInt(12);
      if (choice == 0) {
        long width = random.nextBoolean() ? Traffic.UNKNOWN_WIDTH : gap(bus, random);
        traffic.reset(now, width);
        now += Math.max(0, width);
      } else if (choice == 1) {
        traffic.idle(now);
      } else if (choice == 2) {
        traffic.measured(BusTiming.CYCLE, 1 + random.nextInt(3000), random.nextInt(2));
      } else if (choice == 3 && bus == Bus.I2C) {
        traffic.i2cRead(now, 0x3C, random.nextInt(257) - 1);
      } else if (choice == 3) {
        traffic.read(now, random.nextBoolean(), random.nextInt(257) - 1);
      } else if (bus == Bus.I2C) {
        traffic.i2cStart(now, random.nextInt(128));
        for (int left = random.nextInt(6); left > 0; left--) {
          now += gap(bus, random);
          traffic.i2cWrite(now, random.nextInt(256));
        }
        now += gap(bus, random);
        traffic.i2cStop(now);
      } else {
        traffic.write(now, choice > 5, random.nextInt(choice > 5 ? 1 << bus.wordBits() : 256));
      }
    }
    traffic.idle(now + 1 + gap(bus, random));
  }

  private static long gap(Bus bus, Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> 0;
      case 1 -> random.nextInt(30_000);
      case 2 -> random.nextLong(5_000_000_000L);
      default -> bus.clocksPerWord() * 1_000_000_000L / bus.defaultClockHz();
    };
  }
}
