package dev.oledemu.slips;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A log as a list of transfers that can be spoilt. It works on the text, not through any edit. */
final class Script {
  /** A line. One that has no words has only its head. */
  private record Line(String head, boolean data, List<Integer> words) {}

  /** Where a command byte is. */
  private record Position(int line, int index) {}

  private final List<Line> lines = new ArrayList<>();
  private final ChipSpec chip;

  Script(String log, Chip chip) {
    this.chip = ChipSpec.of(chip);
    for (String text : log.lines().toList()) {
      List<String> tokens = List.of(text.replaceAll("#.*", "").strip().split("\\s+"));
      boolean transfer = tokens.get(0).equals("i2c") && tokens.size() > 3;
      int head = transfer ? 3 : List.of("cmd", "data").contains(tokens.get(0)) ? 1 : tokens.size();
      boolean data =
          transfer
              ? (Integer.parseInt(tokens.get(2), 16) & 0x40) != 0
              : tokens.get(0).equals("data");
      List<Integer> words = new ArrayList<>();
      tokens.stream().skip(head).forEach(token -> words.add(Integer.parseInt(token, 16)));
      lines.add(new Line(String.join(" ", tokens.subList(0, head)), data, words));
    }
  }

  /** Makes the slip at a random place, and returns whether there is one for it. */
  boolean spoil(Slip slip, Random random) {
    return switch (slip) {
      case OMIT_COMMAND -> remove(pick(commands(1), random));
      case DROP_PARAMETER -> remove(List.of(pickParameter(random)));
      case CHANGE_PARAMETER -> change(pickParameter(random), random.nextInt(256));
      case ADD_STRAY_BYTES -> addStrayBytes(random);
      case SPLIT_TRANSFER -> cut(random, line -> line.head().startsWith("i2c"), true);
      case CUT_COMMANDS -> cut(random, line -> !line.data(), false);
      case CUT_DATA -> cut(random, Line::data, false);
    };
  }

  @Override
  public String toString() {
    return lines.stream()
        .map(line -> line.head() + " " + Text.hex(line.words()))
        .collect(Collectors.joining("\n"));
  }

  private List<List<Position>> commands(int shortest) {
    List<List<Position>> commands = new ArrayList<>();
    boolean isHigh = chip.has(Quirk.PARAMETERS_AS_DATA);
    int missing = 0;
    for (int number = 0; number < lines.size(); number++) {
      Line line = lines.get(number);
      for (int index = 0;
          index < line.words().size() && (!line.data() || (isHigh && missing > 0));
          index++) {
        if (missing == 0 || (isHigh && !line.data())) {
          Command command = chip.command(line.words().get(index));
          missing = command == null ? 1 : command.length();
          commands.add(new ArrayList<>());
        }
        commands.get(commands.size() - 1).add(new Position(number, index));
        missing--;
      }
    }
    return commands.stream().filter(command -> command.size() >= shortest).toList();
  }

  private Position pickParameter(Random random) {
    List<Position> command = pick(commands(2), random);
    return pick(command.subList(1, command.size()), random);
  }

  private boolean remove(List<Position> positions) {
    for (int i = positions.size() - 1; i >= 0; i--) {
      Position position = positions.get(i);
      Line line = lines.get(position.line());
      line.words().remove(position.index());
      if (line.words().isEmpty()) {
        lines.remove(position.line());
      }
    }
    return true;
  }

  private boolean change(Position position, int value) {
    return lines.get(position.line()).words().set(position.index(), value) != value;
  }

  /** Half go among the commands, and half among the data. */
  private boolean addStrayBytes(Random random) {
    boolean data = random.nextBoolean();
    List<Line> choices =
        lines.stream()
            .filter(
                line ->
                    !line.words().isEmpty()
                        && line.data() == data
                        && !line.head().matches(".* [8C]0"))
            .toList();
    if (!choices.isEmpty()) {
      List<Integer> words = pick(choices, random).words();
      words.addAll(
          random.nextInt(words.size() + 1),
          random.ints(1 + random.nextInt(3), 0, 256).boxed().toList());
    }
    return !choices.isEmpty();
  }

  private boolean cut(Random random, Predicate<Line> suits, boolean keepsRest) {
    List<Integer> choices =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).words().size() > 1 && suits.test(lines.get(i)))
            .boxed()
            .toList();
    if (choices.isEmpty()) {
      return false;
    }
    int number = pick(choices, random);
    Line line = lines.get(number);
    List<Integer> rest =
        line.words().subList(1 + random.nextInt(line.words().size() - 1), line.words().size());
    if (keepsRest) {
      lines.add(
          number + 1,
          new Line(line.head().substring(0, "i2c 3C".length()), line.data(), List.copyOf(rest)));
    }
    rest.clear();
    return true;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
