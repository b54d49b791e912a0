package dev.oledemu.cli.session;

import dev.oledemu.cli.io.Console;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values in the forms that the log format uses. */
public final class Values {
  private Values() {}

  /** Such as {@code 1.5ms}, in nanoseconds. */
  public static final class Time implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Units.parseTimeNs(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** A path, whose failure picocli's own converter would tell with the exception's name. */
  public static final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      try {
        return Path.of(text);
      } catch (InvalidPathException e) {
        throw new TypeConversionException(Console.describe(e));
      }
    }
  }

  /** Such as {@code 400kHz}, in hertz. */
  public static final class Frequency implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Units.parseHz(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** Such as {@code ssd1306}. */
  public static final class ChipName implements ITypeConverter<Chip> {
    @Override
    public Chip convert(String text) {
      return Chip.withId(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Text.unknown("chip", text, Stream.of(Chip.values()).map(Chip::id).toList())));
    }
  }

  /** Such as {@code spi4}. */
  public static final class BusName implements ITypeConverter<Bus> {
    @Override
    public Bus convert(String text) {
      return Bus.withId(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Text.unknown("bus", text, Stream.of(Bus.values()).map(Bus::id).toList())));
    }
  }

  /**
   * 3C or 3D, with or without {@code 0x}, or the 8-bit 78 or 7A that modules have printed on them.
   */
  public static final class Address implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT).replace("0x", "")) {
        case "3c", "78" -> 0x3C;
        case "3d", "7a" -> 0x3D;
        default -> throw new TypeConversionException("'" + text + "' is not 3C or 3D");
      };
    }
  }

  /** A multiple of 90 degrees. */
  public static final class Rotation implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!List.of("0", "90", "180", "270").contains(text)) {
        throw new TypeConversionException("'" + text + "' is not 0, 90, 180 or 270");
      }
      return Integer.valueOf(text);
    }
  }
}
