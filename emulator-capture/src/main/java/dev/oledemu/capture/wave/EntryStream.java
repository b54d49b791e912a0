package dev.oledemu.capture.wave;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Entries of an archive as one stream, each held to its stated size and checksum. */
public final class EntryStream extends InputStream {
  private final Archive archive;
  private final ZipFile zip;
  private final List<ZipEntry> entries;
  private final CRC32 checksum = new CRC32();
  private final long size;
  private @Nullable InputStream current;
  private int index;
  private long leftInEntry;
  private long position;

  public EntryStream(Archive archive, ZipFile zip, List<ZipEntry> entries) {
    this.archive = archive;
    this.zip = zip;
    this.entries = entries;
    long total = 0;
    for (ZipEntry entry : entries) {
      total += entry.getSize();
    }
    size = total;
  }

  /** The share that has been read, from 0 to 1. */
  public double progress() {
    return (double) position / (double) Math.max(1, size);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    for (; index < entries.size(); index++) {
      ZipEntry entry = entries.get(index);
      int count = readEntry(entry, buffer, offset, length);
      if (count >= 0) {
        checksum.update(buffer, offset, count);
        position += count;
        leftInEntry -= count;
        if (leftInEntry < 0) {
          throw archive.damaged(entry.getName(), "is larger than it claims");
        }
        return count;
      }
      if (leftInEntry != 0 || checksum.getValue() != entry.getCrc()) {
        throw archive.damaged(entry.getName(), "is damaged");
      }
      close();
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
      current = null;
    }
  }

  private int readEntry(ZipEntry entry, byte[] buffer, int offset, int length) throws IOException {
    try {
      if (current == null) {
        current = zip.getInputStream(entry);
        leftInEntry = entry.getSize();
        checksum.reset();
      }
      return current.read(buffer, offset, length);
    } catch (ZipException | EOFException e) {
      throw archive.damaged(entry.getName(), "is damaged");
    }
  }
}
