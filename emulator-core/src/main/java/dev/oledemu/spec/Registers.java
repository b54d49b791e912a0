package dev.oledemu.spec;

import dev.oledemu.state.State;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The values of a chip's registers, and which units have not yet seen a change to them. */
public final class Registers {
  private final Map<Register, int[]> values = new EnumMap<>(Register.class);
  private final Set<Register.Unit> stale = EnumSet.allOf(Register.Unit.class);

  public Registers() {
    for (Register register : Register.values()) {
      values.put(register, new int[register.size()]);
    }
  }

  public int get(Register register) {
    return get(register, 0);
  }

  public int get(Register register, int index) {
    return valuesOf(register)[index];
  }

  public boolean isSet(Register register) {
    return get(register) != 0;
  }

  public void set(Register register, int value) {
    set(register, 0, value);
  }

  public void set(Register register, int index, int value) {
    int[] held = valuesOf(register);
    if (held[index] != value) {
      held[index] = value;
      stale.add(register.unit());
    }
  }

  public void load(Register register, Registers from) {
    for (int index = 0; index < register.size(); index++) {
      set(register, index, from.get(register, index));
    }
  }

  public void loadAll(Registers from) {
    for (Register register : values.keySet()) {
      load(register, from);
    }
  }

  public Registers copy() {
    Registers copy = new Registers();
    copy.loadAll(this);
    return copy;
  }

  /** Whether a register of this unit has changed since the last time that this was asked. */
  public boolean takeChange(Register.Unit unit) {
    return stale.remove(unit);
  }

  /** Registers are stored by name, so one that a later release adds keeps its reset value. */
  public void persist(State state) {
    Register[] known = Register.values();
    int count = state.of(known.length);
    for (int i = 0; i < count; i++) {
      state.fill(valuesOf(state.of(known[i])));
    }
    stale.addAll(EnumSet.allOf(Register.Unit.class));
  }

  private int[] valuesOf(Register register) {
    return Objects.requireNonNull(values.get(register));
  }
}
