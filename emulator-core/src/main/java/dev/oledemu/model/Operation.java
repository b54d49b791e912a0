package dev.oledemu.model;

import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.util.List;

/** What a {@link Change} does. None of them brings in pixels that the traffic does not hold. */
public sealed interface Operation {
  /** The words, or transfers, of the old traffic that it covers. An insertion covers none. */
  default long length() {
    return 0;
  }

  /** Whether its place is an I2C transfer rather than a word. */
  default boolean actsOnTransfers() {
    return false;
  }

  /** What to do, in words that can follow "and". */
  String describe();

  /** Puts command bytes in the place of others. Either list may be empty. */
  record Replace(List<Integer> removed, List<Integer> inserted) implements Operation {
    /** Copies the lists. */
    public Replace {
      removed = List.copyOf(removed);
      inserted = List.copyOf(inserted);
    }

    @Override
    public long length() {
      return removed.size();
    }

    @Override
    public String describe() {
      if (removed.isEmpty()) {
        return "insert " + Text.hex(inserted);
      }
      return inserted.isEmpty()
          ? "leave out " + Text.hex(removed)
          : "replace " + Text.hex(removed) + " with " + Text.hex(inserted);
    }
  }

  /** Leaves out words, and any reset that comes before one of them. */
  record Drop(long length) implements Operation {
    @Override
    public String describe() {
      return "leave out " + Text.count(length, "byte");
    }
  }

  /** Inserts data words of 0. */
  record Blanks(long count) implements Operation {
    @Override
    public String describe() {
      return "send " + Text.count(count, "data byte") + " of 00";
    }
  }

  /** Sends words with D/C# high for {@code data}, or else low. */
  record Regroup(long length, boolean data) implements Operation {
    @Override
    public String describe() {
      return "send " + Text.count(length, "byte") + (data ? " as data" : " as commands");
    }
  }

  /** Rearranges the data among some words, a picture of this many columns and pages at a time. */
  record Reorder(long length, Layout layout, int columns, int pages) implements Operation {
    @Override
    public String describe() {
      return switch (layout) {
        case LOW_BYTE_FIRST -> "swap the two bytes of each pixel";
        case COLUMN_ORDER -> "reorder the data to go page by page";
        case PAGE_ORDER -> "reorder the data to go column by column";
        default -> "repack the data so that a byte is 8 pixels of a column, the top one in bit 0";
      };
    }
  }

  /** Inserts a copy of earlier words, from the one with this number. */
  record Resend(long from, int count) implements Operation {
    @Override
    public String describe() {
      return "send " + Text.count(count, "earlier byte") + " again";
    }
  }

  /** Inserts a wait. */
  record Pause(long durationNs) implements Operation {
    @Override
    public String describe() {
      return "wait " + Units.time(durationNs) + " longer";
    }
  }

  /**
   * Gives an I2C transfer new control bytes.
   *
   * @param skipped how many of its first bytes are left out
   * @param commands how many of those that follow are commands, or {@link #ALL}; the rest is data
   */
  record Reframe(int skipped, int commands) implements Operation {
    /** Makes every byte a command. */
    public static final int ALL = Integer.MAX_VALUE;

    @Override
    public long length() {
      return 1;
    }

    @Override
    public boolean actsOnTransfers() {
      return true;
    }

    @Override
    public String describe() {
      if (commands != 0 && commands != ALL) {
        return "send the commands after 00 and the data after 40, in a transfer each";
      }
      return (skipped == 0 ? "start the transfer with " : "make the control byte ")
          + (commands == 0 ? "40 for data" : "00 for commands");
    }
  }

  /** Joins a transfer with the one after it, as if no STOP and START were between them. */
  record Join() implements Operation {
    @Override
    public long length() {
      return 2;
    }

    @Override
    public boolean actsOnTransfers() {
      return true;
    }

    @Override
    public String describe() {
      return "join the two transfers into one";
    }
  }

  /** Sends this transfer and all later ones for one 7-bit address to another. */
  record Readdress(int from, int to) implements Operation {
    @Override
    public long length() {
      return 1;
    }

    @Override
    public boolean actsOnTransfers() {
      return true;
    }

    @Override
    public String describe() {
      return "write to the 7-bit address " + Text.hex(to) + " in place of " + Text.hex(from);
    }
  }

  /** Mends a fault of the bus, in all the traffic. It changes or replaces this many words. */
  record Rewire(BusFault fault, long length) implements Operation {
    @Override
    public String describe() {
      return fault.remedy();
    }
  }
}
