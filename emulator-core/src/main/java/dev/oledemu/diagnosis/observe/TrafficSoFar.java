package dev.oledemu.diagnosis.observe;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.Bursts;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has reached the chip so far. Words are numbered from 0, commands and data alike. */
public final class TrafficSoFar {
  private final Controller chip;
  private final BusInterface bus;
  private final PanelState panel;
  private final boolean startedRunning;
  private final CommandHistory history;
  private final DriverSettings settings;
  private final FirstBytes firstCommands = new FirstBytes();
  private final FirstBytes firstData = new FirstBytes();
  private final Bursts bursts = new Bursts();
  private final Map<BusFault, MissedWords> missed = new EnumMap<>(BusFault.class);
  private Site firstWord = new Site(0, 0, Span.words(0, 0));
  private boolean wasReset;
  private boolean hasParametersAsData;
  private long words;
  private long commandWord;
  private long lastWordNs;
  private long lastWordPlace;
  private long resetWord;
  private long firstDrawWord = -1;
  private long litUntilWord = -1;

  public TrafficSoFar(Controller chip, BusInterface bus, PanelState panel) {
    this.chip = chip;
    this.bus = bus;
    this.panel = panel;
    startedRunning = panel.isOn();
    history = new CommandHistory(chip.spec());
    settings = new DriverSettings(chip.registers(), this);
  }

  PanelState panel() {
    return panel;
  }

  public Bus bus() {
    return bus.bus();
  }

  /** Whether the display was set up and on before the traffic began. */
  public boolean startedRunning() {
    return startedRunning;
  }

  public boolean wasReset() {
    return wasReset;
  }

  public CommandHistory history() {
    return history;
  }

  public DriverSettings settings() {
    return settings;
  }

  public FirstBytes firstCommands() {
    return firstCommands;
  }

  public FirstBytes firstData() {
    return firstData;
  }

  public Bursts bursts() {
    return bursts;
  }

  /** Whether the chip has taken any parameter with D/C# high. */
  public boolean hasParametersAsData() {
    return hasParametersAsData;
  }

  /** The words that the chip has missed for one cause, or null if there are none. */
  public @Nullable MissedWords missed(BusFault cause) {
    return missed.get(cause);
  }

  /** How many words have reached the chip, which is also the number of the next. */
  public long words() {
    return words;
  }

  /** The number of the first word since the last reset. */
  public long resetWord() {
    return resetWord;
  }

  /**
   * The number of the first data or drawing command since the last reset, or else of the next word.
   */
  public long firstDrawWord() {
    return firstDrawWord < 0 ? words : firstDrawWord;
  }

  /** How many words had come when the glass last gave light, or -1 if it never has. */
  public long litUntilWord() {
    return panel.isLit() ? words : litUntilWord;
  }

  /** This moment, with no words to point at. */
  public Site now() {
    return new Site(chip.nowNs(), bus.currentPlace(), Span.words(words, 0));
  }

  public Site firstWord() {
    return firstWord;
  }

  /** The end of the traffic, with no words to point at. */
  public Site lastWord() {
    return new Site(lastWordNs, lastWordPlace, Span.words(words, 0));
  }

  public void commandByteArrived(int value) {
    boolean isOpcode = chip.instruction().missing() == 0;
    commandWord = isOpcode ? words : commandWord;
    litUntilWord = litUntilWord();
    history.add(value, isOpcode, words, chip.nowNs(), bus.currentPlace());
    firstCommands.add(value);
    bursts.add(chip.awaitsParameterAsData(), value);
    hasParametersAsData |= chip.awaitsParameterAsData();
    count(1, chip.nowNs(), bus.currentPlace());
  }

  public void commandExecuted(Command command, Purpose purpose) {
    if (!purpose.isAddressing()) {
      settings.commandExecuted(command, commandWord, chip.nowNs());
    }
    if (purpose == Purpose.DRAWING && firstDrawWord < 0) {
      firstDrawWord = commandWord;
    }
  }

  public void dataWritten(DataRun run) {
    firstDrawWord = firstDrawWord();
    firstData.add(run);
    bursts.add(run);
    count(run.words(), run.startNs(), run.place());
  }

  public void dataDropped(int word) {
    firstData.add(word);
    bursts.add(true, word);
    count(1, chip.nowNs(), bus.currentPlace());
  }

  public void wordMissed(BusFault cause, boolean data, int word) {
    MissedWords like =
        missed.computeIfAbsent(
            cause, key -> new MissedWords(cause, now(), new FirstBytes(), new FirstBytes()));
    (data ? like.data() : like.commands()).add(word);
  }

  public void resetting() {
    litUntilWord = litUntilWord();
    settings.reset(chip.spec().resetValues());
    wasReset = true;
    resetWord = words;
    firstDrawWord = -1;
  }

  private void count(int added, long firstNs, long firstPlace) {
    if (words == 0) {
      firstWord = new Site(firstNs, firstPlace, Span.words(0, 1));
    }
    words += added;
    lastWordNs = chip.nowNs();
    lastWordPlace = bus.currentPlace();
  }
}
