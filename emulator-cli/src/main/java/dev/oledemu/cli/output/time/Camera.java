package dev.oledemu.cli.output.time;

import dev.oledemu.Display;
import dev.oledemu.Exposure;
import dev.oledemu.Frame;
import dev.oledemu.Glass;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Style;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongUnaryOperator;

/**
 * Takes pictures while an input plays.
 *
 * @param exposureNs how long each picture gathers light, or 0 for the last completed frame
 * @param progress hears the share of each shoot that is done
 */
public record Camera(Session session, Style style, long exposureNs, DoubleConsumer progress) {
  /** Exposures cannot be detached from a display, so each pass takes as many as fit in memory. */
  private static final int EXPOSURES_PER_PASS = 250;

  private static final long MAX_EXPOSURES = 6000;
  private static final long MAX_GATHERED_NS = 1_800_000_000_000L;
  private static final long MAX_EXPOSED_FRAMES = 250_000;
  private static final long EXPOSURE_INTERVAL_NS = 10_000_000;

  /** Takes pictures in order. What the number means is up to the method that it is given to. */
  @FunctionalInterface
  public interface Sink {
    void accept(long number, Frame picture) throws IOException;
  }

  /** Takes pictures number 0 to {@code count - 1}, at times that must not decrease. */
  public void shoot(long count, LongUnaryOperator timeOf, Sink sink) throws IOException {
    if (exposureNs == 0) {
      Sink counted =
          (number, picture) -> {
            progress.accept((double) number / count);
            sink.accept(number, picture);
          };
      new Shoot(session.newDisplay(false), style, count, timeOf, counted)
          .run(session, timeOf.applyAsLong(count - 1));
      return;
    }
    if (count > MAX_EXPOSURES || count * exposureNs > MAX_GATHERED_NS) {
      throw new IllegalArgumentException(
          "an animation with --exposure is limited to 60 s, and to 1800 s of exposure at 100 pictures a second; choose a part with --from and --to");
    }
    double frames = framesExposed(count, timeOf);
    if (frames > MAX_EXPOSED_FRAMES) {
      throw new IllegalArgumentException(
          "--exposure is limited to 250,000 scanned frames in all, and this is %d; shorten it"
              .formatted((long) frames));
    }
    for (long first = 0; first < count; first += EXPOSURES_PER_PASS) {
      expose(first, count, timeOf, sink);
    }
  }

  /** Takes the picture at the start of a span and each after it, numbered by their times. */
  public void shootAll(TimeSpan span, Sink sink) throws IOException {
    if (exposureNs > 0) {
      LongUnaryOperator timeOf =
          number -> Math.min(span.toNs(), span.fromNs() + number * EXPOSURE_INTERVAL_NS);
      long count = (span.lengthNs() + EXPOSURE_INTERVAL_NS - 1) / EXPOSURE_INTERVAL_NS + 1;
      shoot(count, timeOf, (number, picture) -> sink.accept(timeOf.applyAsLong(number), picture));
      return;
    }
    Display display = session.newDisplay(false);
    display
        .monitor()
        .onFrame(
            span.fromNs() + 1, span.toNs(), glass -> hand(sink, glass.endNs(), glass.frame(style)));
    span.follow(display, progress);
    Sink first = (number, picture) -> sink.accept(span.fromNs(), picture);
    new Shoot(display, style, 1, number -> span.fromNs(), first).run(session, span.toNs());
  }

  /** By the mean frame rate from the start of the first exposure to the end of the last. */
  private double framesExposed(long count, LongUnaryOperator timeOf) throws IOException {
    long fromNs = Math.max(0, timeOf.applyAsLong(0) - exposureNs);
    long toNs = timeOf.applyAsLong(count - 1);
    double overlap = (double) count * exposureNs / Math.max(exposureNs, toNs - fromNs);
    return overlap * (double) (framesBy(toNs) - framesBy(fromNs));
  }

  private long framesBy(long timeNs) throws IOException {
    Display display = session.newDisplay(false);
    session.capture().playOn(display, timeNs);
    return Survey.frames(display);
  }

  private void expose(long first, long count, LongUnaryOperator timeOf, Sink sink)
      throws IOException {
    long end = Math.min(count, first + EXPOSURES_PER_PASS);
    Display display = session.newDisplay(false);
    List<Exposure> exposures = new ArrayList<>();
    for (long number = first; number < end; number++) {
      long toNs = timeOf.applyAsLong(number);
      exposures.add(display.monitor().expose(toNs - exposureNs, toNs));
    }
    long lastNs = timeOf.applyAsLong(end - 1);
    if (count == 1) {
      new TimeSpan(lastNs - exposureNs, lastNs).follow(display, progress);
    }
    session.play(display.traffic(), lastNs);
    display.advanceTo(lastNs);
    display.advanceFrames(1);
    for (int i = 0; i < exposures.size(); i++) {
      progress.accept((double) (first + i + 1) / count);
      sink.accept(first + i, exposures.get(i).frame());
    }
  }

  private static void hand(Sink sink, long number, Frame picture) {
    try {
      sink.accept(number, picture);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops the traffic at each moment that is due. The frames between cost nothing. */
  private static final class Shoot {
    private final Display display;
    private final Style style;
    private final long count;
    private final LongUnaryOperator timeOf;
    private final Sink sink;
    private long next;
    private Frame picture;
    private long pictureNs = -1;

    Shoot(Display display, Style style, long count, LongUnaryOperator timeOf, Sink sink) {
      this.display = display;
      this.style = style;
      this.count = count;
      this.timeOf = timeOf;
      this.sink = sink;
      this.picture = display.glass().frame(style);
    }

    void run(Session session, long endNs) throws IOException {
      Relay.Courier courier =
          event -> {
            takeThoseBefore(event.timeNs());
            event.deliver();
          };
      session.play(new Relay(display.traffic(), courier), endNs);
      takeThoseBefore(Long.MAX_VALUE);
      display.advanceTo(endNs);
    }

    private void takeThoseBefore(long timeNs) {
      for (; next < count && timeOf.applyAsLong(next) < timeNs; next++) {
        display.advanceTo(timeOf.applyAsLong(next));
        Glass glass = display.glass();
        // A frame that is cut short as it starts ends when the one before it did.
        if (glass.endNs() != pictureNs || glass.startNs() == pictureNs) {
          picture = glass.frame(style);
          pictureNs = glass.endNs();
        }
        hand(sink, next, picture);
      }
    }
  }
}
