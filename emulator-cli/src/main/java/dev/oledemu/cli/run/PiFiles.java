package dev.oledemu.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files by which a program knows a Raspberry Pi 4 Model B, with I2C and SPI enabled. The Linux
 * bridge's {@code paths.c} lists the paths that it leads into this tree.
 */
final class PiFiles {
  private static final String MODEL = "Raspberry Pi 4 Model B Rev 1.4";
  private static final int REVISION = 0xC03114;
  private static final String SERIAL = "1000000000001306";

  private final Path root;

  private PiFiles(Path root) {
    this.root = root;
  }

  /** Makes the tree, and returns its folder. A run has its own, as exporting a line adds to it. */
  static Path createIn(Path workspace) throws IOException {
    PiFiles files = new PiFiles(workspace.toRealPath().resolve("pi"));
    files.addIdentity();
    files.addBuses();
    files.addGpio();
    return files.root;
  }

  private void addIdentity() throws IOException {
    // The processors stay this computer's, because compilers and libraries choose code by them.
    // Linux 6.6 has no Hardware line on a 64-bit Pi, but older libraries do not start without it.
    String processors =
        Files.readString(Path.of("/proc/cpuinfo"), ISO_8859_1)
            .replaceAll("(?m)^(Hardware|Revision|Serial|Model)\\s*:.*\n", "");
    String board =
        "Hardware\t: BCM2835\nRevision\t: %x\nSerial\t\t: %s\nModel\t\t: %s\n"
            .formatted(REVISION, SERIAL, MODEL);
    add("proc/cpuinfo", processors + board);
    for (String tree : List.of("proc/device-tree/", "sys/firmware/devicetree/base/")) {
      add(tree + "model", MODEL + "\0");
      add(tree + "compatible", "raspberrypi,4-model-b\0brcm,bcm2711\0");
      add(tree + "serial-number", SERIAL + "\0");
      add(
          tree + "system/linux,revision",
          new String(ByteBuffer.allocate(Integer.BYTES).putInt(REVISION).array(), ISO_8859_1));
    }
    add("sys/class/thermal/thermal_zone0/temp", "45000\n");
  }

  private void addBuses() throws IOException {
    add("dev/i2c-1", "");
    for (String folder : List.of("class/i2c-dev", "class/i2c-adapter", "bus/i2c/devices")) {
      add("sys/" + folder + "/i2c-1/name", "bcm2835 (i2c@7e804000)\n");
    }
    for (int chipSelect = 0; chipSelect <= 1; chipSelect++) {
      add("dev/spidev0." + chipSelect, "");
      add("sys/class/spidev/spidev0." + chipSelect + "/dev", "153:" + chipSelect + "\n");
      add("sys/bus/spi/devices/spi0." + chipSelect + "/modalias", "spi:spidev\n");
    }
    add("sys/module/spidev/parameters/bufsiz", "4096\n");
  }

  private void addGpio() throws IOException {
    for (String device : List.of("gpiochip0", "gpiomem", "mem")) {
      add("dev/" + device, "");
    }
    // libgpiod compares this with the number from stat, where the bridge gives that of /dev/null.
    add("sys/bus/gpio/devices/gpiochip0/dev", "1:3\n");
    add("sys/class/gpio/export", "");
    add("sys/class/gpio/unexport", "");
    add("sys/class/gpio/gpiochip512/base", "512\n");
    add("sys/class/gpio/gpiochip512/label", "pinctrl-bcm2711\n");
    add("sys/class/gpio/gpiochip512/ngpio", "58\n");
  }

  private void add(String path, String content) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, content, ISO_8859_1);
  }
}
