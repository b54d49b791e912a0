package dev.oledemu.hardware.catalog;

import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.text.ByteList;
import java.util.ArrayList;
import java.util.List;

/** A driver's first traffic by the level of D/C#, before it is known which chip it is for. */
public final class Bursts {
  /**
   * So many hold a set-up and a few frames of pages, or a whole row of tiles. Later ones are not
   * looked at.
   */
  private static final int MOST_READ = 64;

  /** Where parameters go with D/C# high, each command that has any ends a burst. */
  private static final int MOST_KEPT = 4 * MOST_READ;

  private static final int MOST_COMMANDS = 1 << 15;
  private static final int MOST_PARAMETERS = 63;
  private static final int SET_UP_BYTES = 48;

  /**
   * Some commands as one chip reads them, and the data after them.
   *
   * @param commands the commands, with their parameters at either level of D/C#
   * @param dataWords how many other words of data follow
   */
  record Read(List<ParsedCommand> commands, long dataWords) {}

  /** Bytes with D/C# low, and the words after them with it high. */
  private static final class Burst {
    private final List<Integer> low = new ArrayList<>();
    private final byte[] firstHigh = new byte[MOST_PARAMETERS];
    private long high;

    int kept() {
      return (int) Math.min(high, MOST_PARAMETERS);
    }
  }

  private final List<Burst> all = new ArrayList<>();
  private Burst latest = new Burst();
  private int lowBytes;
  private boolean isFull;

  public Bursts() {
    all.add(latest);
  }

  public void add(boolean high, int word) {
    isFull |= !high && (lowBytes == MOST_COMMANDS || (latest.high > 0 && all.size() == MOST_KEPT));
    if (isFull) {
      return;
    }
    if (high) {
      if (latest.high < MOST_PARAMETERS) {
        latest.firstHigh[latest.kept()] = (byte) word;
      }
      latest.high++;
      return;
    }
    if (latest.high > 0) {
      latest = new Burst();
      all.add(latest);
    }
    latest.low.add(word & 0xFF);
    lowBytes++;
  }

  public void add(DataRun run) {
    if (!isFull && latest.high < MOST_PARAMETERS) {
      run.copyTo(
          latest.firstHigh, latest.kept(), Math.min(run.words(), MOST_PARAMETERS - latest.kept()));
    }
    latest.high += isFull ? 0 : run.words();
  }

  /** The first bytes with D/C# low, which a set-up would be among. */
  public List<Integer> firstLow() {
    List<Integer> bytes = new ArrayList<>();
    for (int i = 0; i < all.size() && bytes.size() < SET_UP_BYTES; i++) {
      bytes.addAll(all.get(i).low);
    }
    return bytes.subList(0, Math.min(bytes.size(), SET_UP_BYTES));
  }

  /** The first run of bytes with D/C# low. */
  List<Integer> firstRun() {
    return all.get(all.get(0).low.isEmpty() && all.size() > 1 ? 1 : 0).low;
  }

  /** Whether some run of data is too long for parameters. */
  boolean hasPicture() {
    return all.stream().anyMatch(burst -> burst.high > MOST_PARAMETERS);
  }

  /** The words in the latest run of data. */
  long latestData() {
    return latest.high;
  }

  List<Read> readBy(ChipSpec chip) {
    List<Read> read = new ArrayList<>();
    List<ParsedCommand> commands = new ArrayList<>();
    for (int i = 0; i < all.size() && read.size() < MOST_READ; i++) {
      Burst burst = all.get(i);
      int taken = 0;
      for (ParsedCommand command : chip.parse(burst.low)) {
        taken = chip.has(Quirk.PARAMETERS_AS_DATA) ? Math.min(command.missing(), burst.kept()) : 0;
        commands.add(
            taken == 0 ? command : completed(chip, command, new ByteList(burst.firstHigh, taken)));
      }
      if (!commands.isEmpty() && (burst.high > taken || i == all.size() - 1)) {
        read.add(new Read(commands, burst.high - taken));
        commands = new ArrayList<>();
      }
    }
    return read;
  }

  private static ParsedCommand completed(ChipSpec chip, ParsedCommand start, List<Integer> rest) {
    List<Integer> bytes = new ArrayList<>(start.bytes());
    bytes.addAll(rest);
    return chip.parse(bytes).iterator().next();
  }
}
