package dev.oledemu.cli.io;

import dev.oledemu.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;

/** Writes a file beside its target and moves it into place, so that it is never half written. */
public final class OutputFile {
  private static final int HEAD_BYTES = 100;

  private OutputFile() {}

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses a target that is the input, a folder, or in a folder that does not exist. */
  public static void checkTarget(Path target, String input) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (Files.isDirectory(target)) {
      throw new BadInputException(target.toString(), "this is a folder; name a file to write");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw new BadInputException(target.toString(), "its folder does not exist");
    }
    Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
    if (Files.isRegularFile(target) && Files.exists(source) && Files.isSameFile(target, source)) {
      throw new BadInputException(
          target.toString(), "this is the input; name another file to write");
    }
  }

  /**
   * Refuses to replace a file whose name does not prove it to be an earlier result.
   *
   * @param mark what such a result has near its start
   */
  public static void checkReplaceable(Path target, String mark) throws IOException {
    if (Files.isRegularFile(target) && Files.size(target) > 0) {
      try (InputStream in = Files.newInputStream(target)) {
        if (!new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(mark)) {
          throw new BadInputException(
              target.toString(),
              "this file holds something else, which would be lost; name another, or delete it first");
        }
      }
    }
  }

  public static boolean isLog(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".oledlog");
  }

  /** A hidden name for output that is not yet whole. */
  public static String partialName() {
    return ".oledemu-" + Long.toHexString(System.nanoTime()) + ".part";
  }

  public static void write(Path target, Content content) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A device or a pipe must be written to, not replaced.
      try (PendingOutput pending = new PendingOutput();
          OutputStream out = Files.newOutputStream(target)) {
        content.writeTo(pending);
        pending.sendTo(out);
      }
      return;
    }
    Path file = Files.exists(target) ? target.toRealPath() : target;
    Path partial = file.resolveSibling(partialName());
    partial.toFile().deleteOnExit();
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
        content.writeTo(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!partial.toString().equals(e.getFile())) {
        throw e;
      }
      String reason =
          e instanceof AccessDeniedException
              ? "permission denied"
              : Objects.requireNonNullElse(e.getReason(), "no such folder");
      throw new BadInputException(target.toString(), "cannot be written: " + reason);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
