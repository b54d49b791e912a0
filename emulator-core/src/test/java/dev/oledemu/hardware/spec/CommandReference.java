package dev.oledemu.hardware.spec;

import dev.oledemu.model.Bus;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a chip's page of the manual from its table. */
final class CommandReference {
  private final ChipSpec spec;
  private final Registers reset;

  CommandReference(ChipSpec spec) {
    this.spec = spec;
    this.reset = spec.resetValues();
  }

  String markdown() {
    StringBuilder page = new StringBuilder("# " + spec.chip() + " commands\n\n");
    page.append(
        "Generated from the chip's table by `CommandReferenceTest`. A command is as the datasheet has it unless\n");
    page.append(
        "its notes say otherwise; [chips and panels](../chips.md) explains the labels. Bytes are drawn D7 first:\n");
    page.append(
        "`0` and `1` are fixed, `*` is free, and a letter is a field. Fixed bits are ignored, with a note from `check`.\n\n");
    page.append("- Buses: ")
        .append(spec.buses().stream().map(Bus::id).collect(Collectors.joining(", ")))
        .append('\n');
    if (spec.has(Register.SCROLL_INTERVAL)) {
      page.append("- Frames between scroll steps, for each interval code from 0: ")
          .append(joined(spec.scrollIntervals()))
          .append('\n');
    }
    if (spec.has(Quirk.PARAMETERS_AS_DATA)) {
      page.append(
          "- Parameters go with D/C# high. An opcode drops a command that lacks some (assumed)\n");
    }
    page.append("- Address modes, for each code from 0: ")
        .append(joined(spec.addressModes().stream().map(AddressMode::label).toList()));
    page.append(
        "\n\n| Opcode | Command | Fields, with reset values | Notes |\n|---|---|---|---|\n");
    spec.commands().stream()
        .sorted(Comparator.comparingInt(Command::opcode))
        .forEach(
            command ->
                page.append(
                    "| "
                        + opcodes(command)
                        + " | "
                        + command.name()
                        + " | "
                        + fields(command)
                        + " | "
                        + notes(command)
                        + " |\n"));
    return page.toString();
  }

  private static String joined(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static String opcodes(Command command) {
    int mask = command.opcodeMask();
    String last =
        mask == 0
            ? ""
            : (Integer.bitCount(mask) == 1 ? "/" : "-") + Text.hex(command.opcode() | mask);
    return Text.hex(command.opcode()) + last;
  }

  private String fields(Command command) {
    List<String> lines = new ArrayList<>();
    for (int position = 0; position < command.length(); position++) {
      List<String> fields = new ArrayList<>();
      for (Field field : command.fields()) {
        if (field.position() == position) {
          fields.add(describe(field, command));
        }
      }
      if (position > 0) {
        lines.add(
            "`"
                + command.parameters().get(position - 1).text()
                + "` "
                + (fields.isEmpty() ? "dummy" : joined(fields)));
      } else if (!fields.isEmpty()) {
        lines.add("in the opcode: " + joined(fields));
      }
    }
    if (lines.size() > 12) {
      lines = List.of(lines.get(0), "...", lines.get(lines.size() - 1));
    }
    return String.join("<br>", lines);
  }

  private String describe(Field field, Command command) {
    String pattern =
        field.position() == 0 ? "" : command.parameters().get(field.position() - 1).text();
    String letter =
        pattern.contains("b")
            ? pattern.charAt(7 - Integer.numberOfTrailingZeros(field.mask())) + ": "
            : "";
    int value = reset.get(field.register(), field.index());
    return letter
        + field.register().label()
        + (field.index() > 0 ? " " + field.index() : "")
        + " ("
        + (value < 0 ? "the contrast" : value)
        + ")";
  }

  private static String notes(Command command) {
    String limits = command.limits().stream().map(Limit::text).collect(Collectors.joining("; "));
    String lock = command.lock() == Lock.SET_UP ? "Behind the set-up lock. " : "";
    return (lock + (limits.isEmpty() ? "" : "Valid when " + limits + ". ") + command.remark())
        .strip();
  }
}
