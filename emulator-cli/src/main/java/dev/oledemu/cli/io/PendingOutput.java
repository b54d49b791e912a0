package dev.oledemu.cli.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Holds output back until it is known to be whole: in memory at first, and then in a file. */
public final class PendingOutput extends OutputStream {
  private static final int MEMORY_BYTES = 2 << 20;
  private static final int BLOCK_BYTES = 1 << 16;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;
  private OutputStream current = memory;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && memory.size() + length > MEMORY_BYTES) {
      // Files.createTempFile would spend longer seeding its generator than this takes in all.
      Path path = Path.of(System.getProperty("java.io.tmpdir"), "oledemu-" + System.nanoTime());
      file = Files.newByteChannel(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
      current = new BufferedOutputStream(Channels.newOutputStream(file), BLOCK_BYTES);
    }
    current.write(bytes, offset, length);
  }

  public void sendTo(OutputStream out) throws IOException {
    current.flush();
    memory.writeTo(out);
    if (file != null) {
      file.position(0);
      for (ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
          file.read(block) > 0;
          block.clear()) {
        out.write(block.array(), 0, block.position());
      }
    }
    out.flush();
  }

  /** Sends it to standard output, of whose failure the console tells at the end. */
  public void sendTo(Console console) throws IOException {
    try {
      sendTo(console.rawOut());
    } catch (IOException e) {
      if (!console.hasFailedWith(e)) {
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    current.close();
  }
}
