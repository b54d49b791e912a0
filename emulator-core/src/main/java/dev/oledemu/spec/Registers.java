package dev.oledemu.spec;

import dev.oledemu.state.State;
import java.util.EnumSet;
import java.util.Set;

/** The values of a chip's registers, and which units have not yet seen a change to them. */
public final class Registers {
  private static final Register[] ALL = Register.values();

  private final int[][] values = new int[ALL.length][];
  private final Set<Register.Unit> stale = EnumSet.allOf(Register.Unit.class);

  public Registers() {
    for (int i = 0; i < ALL.length; i++) {
      values[i] = new int[ALL[i].size()];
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
    for (Register register : ALL) {
      load(register, from);
    }
  }

  public Registers copy() {
    Registers copy = new Registers();
    copy.loadAll(this);
    return copy;
  }

  /** A copy in which one register has another value. */
  public Registers with(Register register, int value) {
    Registers changed = copy();
    changed.set(register, value);
    return changed;
  }

  /** Whether a register of this unit has changed since the last time that this was asked. */
  public boolean takeChange(Register.Unit unit) {
    return stale.remove(unit);
  }

  /** Registers are stored by name, so one that a later release adds keeps its reset value. */
  public void persist(State state) {
    int count = state.of(ALL.length);
    for (int i = 0; i < count; i++) {
      state.fill(valuesOf(state.of(ALL[i])));
    }
    stale.addAll(EnumSet.allOf(Register.Unit.class));
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap costs a type check and a cast for each access.
  private int[] valuesOf(Register register) {
    return values[register.ordinal()];
  }
}
