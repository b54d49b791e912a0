package dev.oledemu.cli.run;

import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A failed build. It picks the few lines that matter from what the compiler said, and names the
 * next step.
 */
final class SketchErrors extends IOException {
  private static final long serialVersionUID = 1;
  private static final int MOST_LINES = 4;
  private static final int LONGEST_LINE = 300;

  private static final Pattern COMPILE_ERROR =
      Pattern.compile("(?m)^(/.*?:[0-9]+):(?:[0-9]+:)? (?:fatal )?error: (.*)");
  private static final Pattern LINK_ERROR =
      Pattern.compile(
          "(?m)(?:(/[^:\\n]*:[0-9]+): )?((?:undefined reference to|multiple definition of) [`'][^'\\n]*')");
  private static final Pattern MISSING_HEADER =
      Pattern.compile("(?m)error: '?(.+?)(?:: No such file or directory|' file not found)$");
  private static final Pattern UNDECLARED =
      Pattern.compile(
          "'(\\w+)' (?:was not declared|does not name|undeclared)|(?:undeclared identifier|unknown type name) '(\\w+)'");

  /** Headers that come with a board's core, or need its radio or timers. */
  private static final Pattern BOARD_HEADER =
      Pattern.compile(
          "(?i).*(wifi|webserver|httpclient|bluetooth|freertos).*|(avr|util|driver|soc|hal|rom|hardware|pico)/.*"
              + "|(esp|BLE[ADSU2]|mbed|nvs).*|(FS|SPIFFS|LittleFS|Preferences|ArduinoOTA|DNSServer|Update|Ticker|user_interface)\\.h");

  /** Registers, and the calls of a board's own system. */
  private static final Pattern BOARD_NAME =
      Pattern.compile(
          "(PORT|DDR|PIN)[A-L]|(TCCR|TCNT|OCR|TIMSK|TIFR|PCMSK|UCSR|UDR)[0-5]\\w?|TW[BCDS]R|SP[CDS]R|SREG|ADCSR[AB]|ADMUX|PCICR|EIMSK"
              + "|WiFi|GPIO|GPO[SC]|rp2040|(port[A-Z]|digitalPinTo|[xv](Task|Queue|Semaphore)|esp_|gpio_|hw_timer|timer[A-Z1])\\w+|\\w+Handle_t");

  private final String output;

  SketchErrors(String output) {
    super("the sketch does not build");
    this.output = output;
  }

  /** The first few errors. A file in the working folder is named from there. */
  List<String> lines() {
    Pattern form = COMPILE_ERROR.matcher(output).find() ? COMPILE_ERROR : LINK_ERROR;
    List<String> errors =
        form.matcher(output)
            .results()
            .map(
                error ->
                    (error.group(1) == null || error.group(1).contains("/arduino/src/")
                            ? ""
                            : error.group(1) + ": ")
                        + error.group(2))
            .toList();
    String here = Path.of("").toAbsolutePath() + "/";
    return (errors.isEmpty() ? output.lines() : errors.stream())
        .map(line -> line.startsWith(here) ? line.substring(here.length()) : line)
        .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
        .distinct()
        .limit(MOST_LINES)
        .toList();
  }

  /** Whether something is used that is defined nowhere. */
  boolean lacksNames() {
    return UNDECLARED.matcher(output).find() || output.contains("undefined reference");
  }

  String advice(Board board) {
    Matcher header = MISSING_HEADER.matcher(output);
    if (header.find()) {
      return BOARD_HEADER.matcher(header.group(1)).matches()
          ? needsBoard(header.group(1))
          : "no library has "
              + header.group(1)
              + "; install it with the IDE's Library Manager or PlatformIO, or name its folder with --libraries";
    }
    for (Matcher unknown = UNDECLARED.matcher(output); unknown.find(); ) {
      String name = unknown.group(unknown.group(1) != null ? 1 : 2);
      if (BOARD_NAME.matcher(name).matches()) {
        return needsBoard(name);
      }
      if (name.matches("D[0-8]") && board != Board.ESP8266) {
        return "the %s has no pin called %s; for a NodeMCU or a D1 mini, add --board esp8266"
            .formatted(Text.id(board), name);
      }
    }
    if (output.matches("(?s).*undefined reference to [`'](setup|loop)\\(\\)'.*")) {
      return "a sketch needs both setup() and loop(); add the one that is missing, even if it is empty";
    }
    if (!COMPILE_ERROR.matcher(output).find()) {
      return "it cannot be linked; check that each function and variable is defined, and only once";
    }
    return "it does not compile for the %s; mend the first error. If the IDE accepts it, check --board: only Arduino's portable API is here"
        .formatted(Text.id(board));
  }

  private static String needsBoard(String what) {
    return what
        + " needs the real board, and this is not it: there is no radio, RTOS or register;"
        + " put the code that uses it within #ifndef OLEDEMU, or for an Uno, Nano or Mega run the .hex file";
  }
}
