package dev.oledemu.cli;

import dev.oledemu.Panel;
import dev.oledemu.cli.command.ExitStatus;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Runs the common commands on tiny inputs. The launchers run it once under {@code
 * -XX:DumpLoadedClassList}, so that later starts find the classes loaded and verified.
 */
public final class WarmUp {
  private static final String LOG =
      "bus i2c\nreset\nwait 1ms\ni2c 3C 00 A1 C8 20 00 8D 14 DB 40 AF\ndata"
          + " 0F 3C F0 00".repeat(256)
          + "\n";
  private static final String METADATA =
      "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nprobe1=SCL\nprobe2=SDA\nunitsize=1\n";
  private static final int SCL = 1;
  private static final int SDA = 2;

  private WarmUp() {}

  public static void main(String[] args) throws IOException {
    Main.prepareProcess();
    Console.system();
    Path folder = Files.createTempDirectory("oledemu");
    Path log = folder.resolve("a.oledlog");
    Path capture = folder.resolve("a.sr");
    Path png = folder.resolve("a.png");
    try {
      Files.writeString(log, LOG);
      writeCapture(capture);
      for (Path input : List.of(log, capture)) {
        String file = input.toString();
        run("replay", file);
        run("replay", file, "--style", "pixels", "-o", png.toString());
        run("verify", file);
        run("decode", file);
        run("decode", file, "--format", "bytes");
        run("check", file, "--format", "json");
        run("check", file);
        run("check", file, "--panel", "ssd1306-128x64");
        run("info", file, "--chip", "ssd1315");
      }
    } finally {
      for (Path path : List.of(log, capture, png, folder)) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static void run(String... args) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            messages,
            Terminal.NONE);
    if (Main.run(console, args) != ExitStatus.FINE) {
      throw new IllegalStateException(messages.toString(StandardCharsets.UTF_8));
    }
  }

  /** The log's traffic as a sigrok capture. */
  private static void writeCapture(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("version"));
      zip.write('2');
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(METADATA.getBytes(StandardCharsets.US_ASCII));
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      int[] setUp = Panel.named(Panel.names().get(0)).usualSetup();
      writeTransfer(zip, IntStream.concat(IntStream.of(0x78, 0x00), IntStream.of(setUp)).toArray());
      writeTransfer(zip, 0x78, 0x40, 0xFF);
    }
  }

  private static void writeTransfer(OutputStream samples, int... bytes) throws IOException {
    samples.write(new byte[] {SCL | SDA, SCL | SDA, SCL, SCL});
    for (int value : bytes) {
      for (int bit = 8; bit >= 0; bit--) {
        byte data = (byte) ((value << 1 >> bit & 1) * SDA);
        samples.write(new byte[] {data, data, (byte) (data | SCL), (byte) (data | SCL)});
      }
    }
    samples.write(new byte[] {0, 0, SCL, SCL, SCL | SDA});
  }
}
