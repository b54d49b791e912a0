package dev.oledemu.capture.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** The second thread must not show: not in the order of changes, and not in failures. */
class ReadAheadTest {
  private static final int CHANGES = 100_001;

  private final AtomicBoolean readerDone = new AtomicBoolean();

  private static final class Counter implements LevelListener {
    private final long failAt;
    private long seen = -1;
    private long endNs = -1;

    Counter(long failAt) {
      this.failAt = failAt;
    }

    @Override
    public void begin(long levels) {
      seen = levels;
    }

    @Override
    public void change(long timeNs, long levels, long place) {
      assertThat(timeNs + levels + place).isEqualTo(6 * ++seen);
      if (seen == failAt) {
        throw new IllegalStateException("seen enough");
      }
    }

    @Override
    public void end(long timeNs) {
      endNs = timeNs;
    }
  }

  private void count(LevelListener listener, long changes) {
    listener.begin(0);
    for (long i = 1; i <= changes && !listener.isSatisfied(); i++) {
      listener.change(i, 2 * i, 3 * i);
    }
    readerDone.set(true);
  }

  @Test
  void everyChangeArrivesInOrder() throws IOException {
    Counter counter = new Counter(-1);

    ReadAhead.run(
        listener -> {
          count(listener, CHANGES);
          listener.end(7);
        },
        counter);

    assertThat(counter.seen).isEqualTo(CHANGES);
    assertThat(counter.endNs).isEqualTo(7);
  }

  @Test
  void stepsOfEverySizeArriveExactly() throws IOException {
    Random random = new Random(1);
    List<List<Long>> sent = new ArrayList<>();
    for (long timeNs = 0, place = 0; sent.size() < CHANGES; ) {
      timeNs += random.nextLong() >>> random.nextInt(34, 64);
      place += random.nextLong() >>> random.nextInt(44, 64);
      sent.add(List.of(timeNs, random.nextLong() >>> random.nextInt(64), place));
    }
    List<List<Long>> heard = new ArrayList<>();

    ReadAhead.run(
        listener ->
            sent.forEach(change -> listener.change(change.get(0), change.get(1), change.get(2))),
        new LevelListener() {
          @Override
          public void begin(long levels) {}

          @Override
          public void change(long timeNs, long levels, long place) {
            heard.add(List.of(timeNs, levels, place));
          }
        });

    assertThat(heard).isEqualTo(sent);
  }

  @Test
  void aFaultInTheFileComesAfterAllThatWasRead() {
    Counter counter = new Counter(-1);
    ReadAhead.Scan damaged =
        listener -> {
          count(listener, CHANGES);
          throw new BadInputException("file", "damaged");
        };

    assertThatThrownBy(() -> ReadAhead.run(damaged, counter)).hasMessage("file: damaged");
    assertThat(counter.seen).isEqualTo(CHANGES);
    assertThat(counter.endNs).isNegative();
  }

  @Test
  void aListenerThatThrowsStopsTheReader() {
    assertThatThrownBy(
            () -> ReadAhead.run(listener -> count(listener, Long.MAX_VALUE), new Counter(10)))
        .hasMessage("seen enough");
    assertThat(readerDone).isTrue();
  }
}
