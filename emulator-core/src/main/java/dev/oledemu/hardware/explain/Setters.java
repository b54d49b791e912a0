package dev.oledemu.hardware.explain;

import dev.oledemu.hardware.chip.ChipObserver;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.ListingEntry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the latest use of each command since the last reset. It must watch before its lister.
 */
public final class Setters implements ChipObserver {
  private record Use(Command command, ListingEntry entry) {}

  private final Map<Command, Use> uses = new HashMap<>();
  private @Nullable Command executed;

  @Override
  public void commandExecuted(Instruction instruction) {
    executed = instruction.command();
  }

  @Override
  public void resetting() {
    uses.clear();
  }

  /** Takes the entries of a {@link Lister}. */
  public void listed(ListingEntry entry) {
    if (executed != null) {
      uses.put(executed, new Use(executed, entry));
      executed = null;
    }
  }

  Optional<ListingEntry> latest(List<Register> registers, int index) {
    return uses.values().stream()
        .filter(use -> registers.stream().anyMatch(each -> sets(use.command(), each, index)))
        .map(Use::entry)
        .max(Comparator.comparingLong(ListingEntry::firstWord));
  }

  private static boolean sets(Command command, Register register, int index) {
    return command.carries(register)
        ? command.fields().stream()
            .anyMatch(field -> field.register() == register && field.index() == index)
        : command.sets(register);
  }
}
