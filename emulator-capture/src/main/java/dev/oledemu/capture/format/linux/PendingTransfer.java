package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.model.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Holds one adapter's messages until the result says which of them reached the device.
 *
 * <p>Most adapters have no SMBus of their own. The kernel then traces each SMBus call and also the
 * I2C messages that it makes of it, and only those are kept.
 */
final class PendingTransfer {
  /** The kernel allows 42 messages in one call. More than this are played without a result. */
  private static final int MAX_MESSAGES = 64;

  private final Input input;
  private final I2cSink sink;
  private final List<Message> messages = new ArrayList<>();
  private boolean replySeen;

  PendingTransfer(Input input, I2cSink sink) {
    this.input = input;
    this.sink = sink;
  }

  void add(Message message) throws BadInputException {
    if (message.origin().smbus() && message.read() && replySeen) {
      return;
    }
    replySeen |= message.read() && !message.origin().smbus();
    if (messages.size() == 1 && isMadeOf(message, messages.get(0))) {
      messages.clear();
    }
    // Without result events, only the numbers show where a transfer starts.
    if (messages.size() == MAX_MESSAGES || startsAnother(message)) {
      releaseAll();
    }
    messages.add(message);
  }

  void startSmbusCall() throws BadInputException {
    releaseAll();
    replySeen = false;
  }

  void releaseAll() throws BadInputException {
    release(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Takes the result: how many of the messages were sent, or a negative error. */
  void release(int count, int sent) throws BadInputException {
    // Replies are traced after all of the writes.
    messages.sort(Comparator.comparingInt(Message::index));
    Message opener = null;
    int nextIndex = 0;
    for (Message message : messages) {
      sink.from(message.origin().line(), message.origin().adapter());
      if (!message.continues()) {
        sink.stop();
        opener = message;
      } else if (opener != null
          && (message.index() != nextIndex || message.read() != opener.read())) {
        opener = null;
      }
      nextIndex = message.index() + 1;
      if (opener == null || message.hasDirectionReversed()) {
        sink.unreadable();
      } else if (opener.hasTenBitAddress()) {
        input.skip(message.origin().line());
      } else if (message.index() < sent) {
        send(message, opener);
      } else {
        fail(message, opener, count, sent);
      }
    }
    if (!messages.isEmpty()) {
      sink.stop();
    }
    messages.clear();
  }

  private static boolean isMadeOf(Message message, Message call) {
    return call.origin().smbus()
        && !message.origin().smbus()
        && call.address() == message.address()
        && call.values().equals(message.values());
  }

  private boolean startsAnother(Message message) {
    return (message.index() == 0 && !message.read())
        || messages.stream().anyMatch(earlier -> earlier.index() == message.index());
  }

  private void send(Message message, Message opener) throws BadInputException {
    if (opener.writesToDisplay() && message.values().size() != message.length()) {
      throw input.error(
          message.origin().line(),
          "the trace shows %d of this write's %d bytes, as the kernel prints at most 64; write"
                  .formatted(message.values().size(), message.length())
              + " in shorter pieces, or capture the bus with a logic analyser");
    }
    start(message);
    for (int value : message.values()) {
      sink.value(value);
    }
  }

  /** An error does not say which message it struck, so any but the last may have been sent. */
  private void fail(Message message, Message opener, int count, int sent) throws BadInputException {
    if (message.index() == Math.max(0, sent)) {
      start(message);
    }
    if (!opener.writesToDisplay()) {
      return;
    }
    input.note(
        "writes to the display that have a negative i2c_result or smbus_result, or that the result"
            + " does not count, are left out");
    if (sent < 0 && message.index() < count - 1) {
      sink.unreadable();
    }
  }

  private void start(Message message) throws BadInputException {
    if (!message.continues()) {
      sink.stamp(message.origin().stampNs());
      sink.start(message.address(), message.read());
    }
  }
}
