package dev.oledemu.diagnosis.observe;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The command bytes that have reached the chip, and where each was. When it is full it forgets the
 * older half, apart from the opening set-up and the last command of each kind.
 */
public final class CommandHistory {
  /** It keeps memory constant. Half of it is how far back an edit is sure to reach. */
  private static final int MOST_BYTES = 1 << 15;

  /** Enough for any set-up. */
  private static final int OPENING_BYTES = 256;

  private static final int OPCODE_FLAG = 0x100;

  private final ChipSpec spec;
  private short[] values = new short[OPENING_BYTES];
  private long[] words = new long[OPENING_BYTES];
  private long[] times = new long[OPENING_BYTES];
  private long[] places = new long[OPENING_BYTES];
  private int size;

  CommandHistory(ChipSpec spec) {
    this.spec = spec;
  }

  void add(int value, boolean isOpcode, long word, long timeNs, long place) {
    if (size == values.length) {
      makeRoom();
    }
    values[size] = (short) (isOpcode ? value | OPCODE_FLAG : value);
    words[size] = word;
    times[size] = timeNs;
    places[size++] = place;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The latest command, complete or not. There must be one. */
  public Sent latest() {
    return sentAt(startOf(size - 1));
  }

  /** The commands of so many runs at each end, from a word on: those in each run's first bytes. */
  public List<List<Sent>> outerCommands(long fromWord, int runs, int bytes) {
    return outerRuns(fromWord, runs, runs).stream()
        .map(run -> between(run.first(), run.first() + Math.min(run.count(), bytes)))
        .toList();
  }

  /** The commands that start from one word until just before another. */
  public List<Sent> between(long fromWord, long toWord) {
    List<Sent> commands = new ArrayList<>();
    for (int index = indexOf(fromWord); index < size && words[index] < toWord; index++) {
      if (isOpcode(index)) {
        commands.add(sentAt(index));
      }
    }
    return commands;
  }

  /** The command that a word is part of, if it is a command byte. */
  public Optional<Sent> containing(long word) {
    int index = indexOf(word);
    return index < size && words[index] == word
        ? Optional.of(sentAt(startOf(index)))
        : Optional.empty();
  }

  /** The first word of the addressing commands right before {@code word}, or that word itself. */
  public long startOfAddressing(long word) {
    long from = beforeWriteRam(word);
    while (containing(from - 1).filter(sent -> sent.purpose().isAddressing()).isPresent()) {
      from--;
    }
    return from;
  }

  /**
   * Where a command goes that must come before some data: before any Write RAM, which it would end.
   */
  public long beforeWriteRam(long word) {
    return word
        - containing(word - 1)
            .filter(sent -> sent.isComplete() && sent.row().action() == Action.WRITE_RAM)
            .map(sent -> 1)
            .orElse(0);
  }

  /** Up to this many command bytes from a word on, as far as no data comes between. */
  public List<Integer> bytes(long word, long count) {
    List<Integer> bytes = new ArrayList<>();
    for (int index = indexOf(word);
        bytes.size() < count && index < size && words[index] == word + bytes.size();
        index++) {
      bytes.add(values[index] & 0xFF);
    }
    return bytes;
  }

  /** The last command byte at or before a word, or -1. */
  public long previousCommandWord(long word) {
    int index = indexOf(word + 1) - 1;
    return index < 0 ? -1 : words[index];
  }

  /** The first command byte at or after a word, or else {@code none}. */
  public long nextCommandWord(long word, long none) {
    int index = indexOf(word);
    return index < size ? words[index] : none;
  }

  /** The complete commands from a word on that set a register, oldest first. */
  public List<Sent> setting(Register register, long fromWord) {
    boolean[] sets = new boolean[OPCODE_FLAG];
    for (Command command : spec.commands()) {
      for (int opcode = 0; command.sets(register) && opcode < sets.length; opcode++) {
        Command row = spec.command(opcode);
        sets[opcode] |= row != null && row.opcode() == command.opcode();
      }
    }
    List<Sent> commands = new ArrayList<>();
    for (int index = indexOf(fromWord); index < size; index++) {
      if (isOpcode(index) && sets[values[index] & 0xFF] && sentAt(index).sets(register)) {
        commands.add(sentAt(index));
      }
    }
    return commands;
  }

  /** The latest run of command bytes, which has no data in it, as far back as a word. */
  public Span runSince(long word) {
    int from = Math.max(0, size - 1);
    while (from > 0 && words[from - 1] >= word && words[from - 1] + 1 == words[from]) {
      from--;
    }
    return size == 0 || words[from] < word ? Span.words(0, 0) : runOf(from, size);
  }

  /** The first few runs of command bytes from a word on, and the last few. */
  public List<Span> outerRuns(long fromWord, int first, int last) {
    List<Integer> starts = new ArrayList<>();
    for (int index = indexOf(fromWord); index < size; index++) {
      if (starts.isEmpty() || words[index - 1] + 1 != words[index]) {
        starts.add(index);
      }
    }
    int count = starts.size();
    starts.add(size);
    return IntStream.range(0, count)
        .filter(run -> run < first || run >= count - last)
        .mapToObj(run -> runOf(starts.get(run), starts.get(run + 1)))
        .toList();
  }

  /** Where some command bytes are. The first must be one that is still held. */
  public Site siteOf(long word, long count) {
    int index = Math.min(indexOf(word), size - 1);
    return new Site(times[index], places[index], Span.words(word, count));
  }

  private Span runOf(int from, int to) {
    return Span.words(words[from], to - from);
  }

  private Sent sentAt(int start) {
    List<Integer> bytes = new ArrayList<>();
    for (int index = start; index < size && (index == start || !isOpcode(index)); index++) {
      bytes.add(values[index] & 0xFF);
    }
    Site site = new Site(times[start], places[start], Span.words(words[start], bytes.size()));
    return new Sent(
        spec.command(bytes.get(0), bytes.get(Math.min(1, bytes.size() - 1))), bytes, site);
  }

  private int startOf(int index) {
    int start = index;
    while (start > 0 && !isOpcode(start)) {
      start--;
    }
    return start;
  }

  private boolean isOpcode(int index) {
    return (values[index] & OPCODE_FLAG) != 0;
  }

  private int indexOf(long word) {
    int found = Arrays.binarySearch(words, 0, size, word);
    return found < 0 ? -found - 1 : found;
  }

  private void makeRoom() {
    if (size < MOST_BYTES) {
      values = Arrays.copyOf(values, 2 * size);
      words = Arrays.copyOf(words, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
      return;
    }
    int[] lastOfOpcode = new int[OPCODE_FLAG];
    for (int index = 0; index < size; index++) {
      if (isOpcode(index)) {
        lastOfOpcode[values[index] & 0xFF] = index;
      }
    }
    int kept = 0;
    boolean keeps = true;
    for (int index = 0; index < size; index++) {
      if (isOpcode(index)) {
        keeps =
            index < OPENING_BYTES
                || index > size / 2
                || lastOfOpcode[values[index] & 0xFF] == index;
      }
      if (keeps) {
        values[kept] = values[index];
        words[kept] = words[index];
        times[kept] = times[index];
        places[kept++] = places[index];
      }
    }
    size = kept;
  }
}
