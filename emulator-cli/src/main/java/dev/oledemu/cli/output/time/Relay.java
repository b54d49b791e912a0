package dev.oledemu.cli.output.time;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import java.util.function.LongConsumer;

/** Hands traffic to a courier, who decides when it reaches the display. */
public final class Relay implements Traffic {
  private final Traffic target;
  private final Courier courier;
  private long place;

  /**
   * Something that happens on the bus.
   *
   * @param pause whether it is only time passing
   * @param place its line or sample in the input
   * @param delivery makes it happen, at the time given
   */
  public record Parcel(long timeNs, boolean pause, long place, LongConsumer delivery) {
    public void deliver() {
      delivery.accept(timeNs);
    }
  }

  /** Must deliver the events in order. */
  @FunctionalInterface
  public interface Courier {
    void carry(Parcel event);
  }

  public Relay(Traffic target, Courier courier) {
    this.target = target;
    this.courier = courier;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    send(timeNs, at -> target.write(at, data, word));
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    send(timeNs, at -> target.read(at, data, expected));
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    send(timeNs, at -> target.i2cStart(at, address));
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    send(timeNs, at -> target.i2cWrite(at, value));
  }

  @Override
  public void i2cStop(long timeNs) {
    send(timeNs, target::i2cStop);
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    send(timeNs, at -> target.i2cRead(at, address, expected));
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    send(timeNs, at -> target.reset(at, widthNs));
  }

  @Override
  public void idle(long timeNs) {
    courier.carry(new Parcel(timeNs, true, place, target::idle));
  }

  @Override
  public void place(long newPlace) {
    place = newPlace;
  }

  /** Only pin-level captures have measurements, and those are delivered at once. */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    target.place(place);
    target.measured(timing, measuredNs, resolutionNs);
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    send(timeNs, at -> target.missed(at, cause, data, word));
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    target.place(place);
    target.lost(loss, neededHz);
  }

  private void send(long timeNs, LongConsumer action) {
    long eventPlace = place;
    LongConsumer delivery =
        at -> {
          target.place(eventPlace);
          action.accept(at);
        };
    courier.carry(new Parcel(timeNs, false, eventPlace, delivery));
  }
}
