package dev.oledemu.cli.run;

import dev.oledemu.model.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The file that a command starts.
 *
 * @param name what the user called it
 * @param file where it is
 */
record Executable(String name, Path file) {
  private static final int ELF_MAGIC = 0x7F454C46;
  private static final int PT_INTERP = 3;
  private static final int SET_ID_BITS = 06000;
  private static final int HEAD_BYTES = 1 << 16;

  static Executable find(String name) throws BadInputException {
    Stream<Path> places =
        name.contains(File.separator)
            ? Stream.of(Path.of(name))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(
                    folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")));
    Optional<Path> found =
        places.filter(Files::isRegularFile).filter(Files::isExecutable).findFirst();
    if (found.isEmpty()) {
      throw new BadInputException(
          name,
          Files.isRegularFile(Path.of(name))
              ? "this file is no command; put ./ before it and make it executable, or put its interpreter first, as in 'run -- python3 clock.py'"
              : "no such command; check its name and PATH");
    }
    return new Executable(name, found.get());
  }

  /** A program that ignores the bridge would open the real devices. */
  void requirePreloadable() throws IOException {
    if (((int) Files.getAttribute(file, "unix:mode") & SET_ID_BITS) != 0) {
      throw new BadInputException(
          name,
          "it changes its user, and so would ignore the bridge; leave it out, as the emulated devices need no rights");
    }
    if (Files.isReadable(file) && isStatic()) {
      throw new BadInputException(
          name,
          "it is linked statically, so no library can stand in for its devices; link it without -static");
    }
  }

  private boolean isStatic() throws IOException {
    ByteBuffer elf;
    try (InputStream in = Files.newInputStream(file)) {
      elf = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(HEAD_BYTES), HEAD_BYTES));
    }
    if (elf.getInt(0) != ELF_MAGIC) {
      return false;
    }
    boolean wide = elf.get(4) == 2;
    elf.order(elf.get(5) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    long headers = wide ? elf.getLong(0x20) : elf.getInt(0x1C);
    int size = elf.getChar(wide ? 0x36 : 0x2A);
    return LongStream.range(0, elf.getChar(wide ? 0x38 : 0x2C))
        .map(index -> headers + index * size)
        .noneMatch(at -> at < 0 || at > HEAD_BYTES - 4 || elf.getInt((int) at) == PT_INTERP);
  }
}
