package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Setting;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the registers, pointers and timing. */
@Command(
    name = "info",
    header = "Shows the chip's settings, and the command that set each.",
    description = "They are those after the input, or at the moment of --at.",
    footer = {"  oledemu info boot.sr", "  oledemu info boot.sr --at 1.5s --format json"})
public final class InfoCommand implements Callable<Integer> {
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
      if (format == TextOrJson.TEXT) {
        display.monitor().trackSettings();
      }
      session.capture().playOn(display, session.untilNs());
      options.mentionUnusedRotation(console);
      if (format == TextOrJson.JSON) {
        Json.object(console.out(), json -> members(json, display.info()));
      } else {
        print(display.settings(), session.capture().placeUnit());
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

  private void print(List<Setting> settings, String placeUnit) {
    PrintWriter out = console.out();
    String group = "";
    for (Setting setting : settings) {
      if (!setting.group().equals(group)) {
        out.printf(group.isEmpty() ? "%s%n" : "%n%s%n", setting.group());
        group = setting.group();
      }
      String setBy =
          setting
              .setBy()
              .map(
                  entry ->
                      "set by %s, %s %d"
                          .formatted(Text.hex(entry.words()), placeUnit, entry.place()))
              .orElse("");
      out.println(
          "  %-25s%-19s %s"
              .formatted(setting.name(), Console.plain(setting.value()), setBy)
              .stripTrailing());
    }
  }
}
