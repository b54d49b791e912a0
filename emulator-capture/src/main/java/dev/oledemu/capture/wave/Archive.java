package dev.oledemu.capture.wave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The ZIP file that sigrok, Saleae and DSView each keep a capture in. */
public final class Archive implements Closeable {
  static final long MAX_UNPACKED_BYTES = 32L << 30;
  private static final int MAX_TEXT_BYTES = 4 << 20;
  private static final int HEAD_BYTES = 4096;

  private final Source source;
  private final ZipFile zip;

  /** Makes a waveform of an open archive. */
  public interface Reader {
    Waveform read(Archive archive) throws IOException;
  }

  private Archive(Source source, ZipFile zip) {
    this.source = source;
    this.zip = zip;
  }

  /**
   * Whether the file is a ZIP that has {@code entry}. One that is cut short has lost its index, and
   * is judged by whether its start mentions that entry or one of {@code otherMarks}.
   */
  public static boolean holds(Source source, String entry, String... otherMarks)
      throws IOException {
    String head;
    try (InputStream in = new FileInputStream(source.path().toFile())) {
      head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
    if (!head.startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(source.path().toFile(), ISO_8859_1)) {
      return zip.getEntry(entry) != null;
    } catch (IOException e) {
      boolean marked = head.contains(entry);
      for (String mark : otherMarks) {
        marked |= head.contains(mark);
      }
      return marked;
    }
  }

  /** Opens the archive for {@code reader}, whose waveform then owns it. */
  public static Waveform open(Source source, Reader reader) throws IOException {
    Archive archive;
    try {
      archive = new Archive(source, new ZipFile(source.path().toFile(), ISO_8859_1));
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          source.name(), "the ZIP archive is damaged or cut short; save or copy the capture again");
    }
    try {
      archive.checkSize();
      return reader.read(archive);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  public Source source() {
    return source;
  }

  public boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  public ZipEntry entry(String name) throws BadInputException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name, "is missing");
    }
    return entry;
  }

  /** The entries named {@code prefix}, a number and {@code suffix}, by that number. */
  public Map<Integer, ZipEntry> numbered(String prefix, String suffix) {
    Map<Integer, ZipEntry> found = new TreeMap<>();
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      ZipEntry entry = all.nextElement();
      String name = entry.getName();
      if (name.startsWith(prefix) && name.endsWith(suffix)) {
        int number = Ini.count(name.substring(prefix.length(), name.length() - suffix.length()));
        if (number >= 0) {
          found.put(number, entry);
        }
      }
    }
    return found;
  }

  /** The pieces of one stream, numbered from {@code first} without a gap. */
  public List<ZipEntry> pieces(String prefix, int first) throws BadInputException {
    Map<Integer, ZipEntry> found = numbered(prefix, "");
    for (int number = first; number < first + found.size(); number++) {
      if (!found.containsKey(number)) {
        throw damaged(prefix + number, "is missing");
      }
    }
    return new ArrayList<>(found.values());
  }

  public String text(String name) throws IOException {
    ZipEntry entry = entry(name);
    if (entry.getSize() > MAX_TEXT_BYTES) {
      throw damaged(name, "is larger than the limit of 4 MiB");
    }
    try (InputStream in = stream(List.of(entry))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The contents of {@code entries}, one after another. */
  public EntryStream stream(List<ZipEntry> entries) {
    return new EntryStream(this, zip, entries);
  }

  public BadInputException damaged(String entry, String problem) {
    return new BadInputException(
        source.name(), "'" + entry + "' in the archive " + problem + "; save the capture again");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void checkSize() throws BadInputException {
    long room = MAX_UNPACKED_BYTES;
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      room -= Math.max(0, all.nextElement().getSize());
      if (room < 0) {
        throw new BadInputException(
            source.name(), "it unpacks to more than the limit of 32 GiB; save a shorter range");
      }
    }
  }
}
