package dev.oledemu.cli.run;

import dev.oledemu.capture.bridge.Protocol;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One connection of a bridge. */
final class BridgeSender {
  /** Takes the answer to a question. */
  @FunctionalInterface
  interface Answers {
    void write(byte[] line) throws IOException;
  }

  /** Belongs to the thread that takes the messages, and the rest to the one that reads them. */
  @Nullable Protocol protocol;

  private final Answers answers;
  private final ByteArrayOutputStream partial = new ByteArrayOutputStream();

  BridgeSender(Answers answers) {
    this.answers = answers;
  }

  /** The lines that these bytes complete. One that never ends is given when it is too long. */
  List<String> messagesIn(byte[] bytes, int count) {
    int end = count;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    List<String> messages = List.of();
    if (end > 0 || partial.size() > Protocol.MAX_LENGTH) {
      partial.write(bytes, 0, end);
      messages = partial.toString(StandardCharsets.UTF_8).lines().toList();
      partial.reset();
    }
    partial.write(bytes, end, count - end);
    return messages;
  }

  void answer(String text) {
    try {
      answers.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
    } catch (IOException programHasEnded) {
      return;
    }
  }
}
