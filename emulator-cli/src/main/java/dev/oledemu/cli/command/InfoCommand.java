package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the registers, pointers and timing. */
@Command(
    name = "info",
    description = "Shows the registers, pointers and timing after the input, in physical units.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class InfoCommand implements Callable<Integer> {
  /** The unit that a key's ending stands for. */
  private static final Map<String, String> UNITS =
      Map.of(
          "Hz",
          " Hz",
          "Ns",
          " ns",
          "Microamps",
          " uA",
          "Milliamps",
          " mA",
          "Volts",
          " V",
          "OfVcc",
          " x VCC",
          "Clocks",
          " DCLK");

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private TextOrJson format = TextOrJson.TEXT;

  @Mixin private SharedOptions options = new SharedOptions();

  public InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (Session session = Session.open(file, options, console)) {
      Display display = session.newDisplay(false);
      session.capture().playOn(display, session.untilNs());
      Map<String, Object> info = display.info();
      if (format == TextOrJson.JSON) {
        Json.object(console.out(), json -> members(json, info));
      } else {
        info.forEach((key, value) -> console.out().printf("%-22s%s%n", key, text(key, value)));
      }
    }
    return ExitStatus.FINE;
  }

  private static void members(JsonWriter json, Map<String, Object> info) throws IOException {
    for (Map.Entry<String, Object> entry : info.entrySet()) {
      json.name(entry.getKey());
      if (entry.getValue() instanceof Number number) {
        json.value(number);
      } else if (entry.getValue() instanceof Boolean flag) {
        json.value(flag);
      } else {
        json.value(Console.plain(entry.getValue().toString()));
      }
    }
  }

  private static String text(String key, Object value) {
    String shown =
        value instanceof Double number ? Text.decimal(number, 2) : Console.plain(value.toString());
    for (Map.Entry<String, String> unit : UNITS.entrySet()) {
      if (key.endsWith(unit.getKey())) {
        return shown + unit.getValue();
      }
    }
    return shown;
  }
}
