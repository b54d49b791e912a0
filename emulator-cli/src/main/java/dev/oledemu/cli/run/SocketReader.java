package dev.oledemu.cli.run;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads every process that connects to the socket, and puts their messages in order of time.
 *
 * <p>Whatever was sent before a message has arrived by the time that it is read. So a message is
 * held until all connections have been read once more.
 */
final class SocketReader {
  private static final long POLL_MS = 20;

  private record Message(long timeNs, BridgeSender sender, String text) {}

  private final List<Message> held = new ArrayList<>();
  private final ServerSocketChannel server;
  private final Selector selector;
  private final Inbox inbox;
  private final Map<SocketChannel, BridgeSender> senders = new LinkedHashMap<>();
  private final ByteBuffer buffer = ByteBuffer.allocate(Inbox.READ_BYTES);

  SocketReader(Path socket, Inbox inbox) throws IOException {
    this.inbox = inbox;
    selector = Selector.open();
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    server.bind(UnixDomainSocketAddress.of(socket));
    server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
  }

  void read(Process program) throws IOException, InterruptedException {
    try (server;
        selector) {
      for (boolean alive = true; alive; ) {
        alive = program.isAlive();
        if (held.isEmpty()) {
          selector.select(POLL_MS);
          selector.selectedKeys().clear();
        }
        long safeNs = held.isEmpty() ? -1 : held.get(held.size() - 1).timeNs();
        acceptAll();
        for (SocketChannel channel : List.copyOf(senders.keySet())) {
          drain(channel);
        }
        held.sort(Comparator.comparingLong(Message::timeNs));
        postUntil(alive ? safeNs : Long.MAX_VALUE);
      }
    } finally {
      for (SocketChannel channel : senders.keySet()) {
        channel.close();
      }
    }
  }

  private void acceptAll() throws IOException {
    for (SocketChannel next = server.accept(); next != null; next = server.accept()) {
      SocketChannel channel = next;
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
      senders.put(channel, new BridgeSender(line -> channel.write(ByteBuffer.wrap(line))));
    }
  }

  private void postUntil(long timeNs) throws InterruptedException {
    int next = 0;
    while (next < held.size() && held.get(next).timeNs() <= timeNs) {
      BridgeSender sender = held.get(next).sender();
      List<String> texts = new ArrayList<>();
      for (;
          next < held.size()
              && held.get(next).timeNs() <= timeNs
              && held.get(next).sender().equals(sender);
          next++) {
        texts.add(held.get(next).text());
      }
      inbox.post(new Inbox.Batch(sender, texts));
    }
    held.subList(0, next).clear();
  }

  /** The greeting has none, and comes first. So does a malformed message, to be refused. */
  private static long timeOf(String message) {
    try {
      return Math.max(0, Long.parseLong(message, 0, Math.max(0, message.indexOf(' ')), 10));
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private void drain(SocketChannel channel) throws IOException {
    BridgeSender sender = Objects.requireNonNull(senders.get(channel));
    int count = read(channel);
    for (; count > 0; count = read(channel)) {
      for (String text : sender.messagesIn(buffer.array(), count)) {
        held.add(new Message(timeOf(text), sender, text));
      }
    }
    if (count < 0) {
      senders.remove(channel);
      channel.close();
    }
  }

  /** A process that dies with an answer unread resets its connection. */
  private int read(SocketChannel channel) {
    try {
      return channel.read(buffer.clear());
    } catch (IOException reset) {
      return -1;
    }
  }
}
