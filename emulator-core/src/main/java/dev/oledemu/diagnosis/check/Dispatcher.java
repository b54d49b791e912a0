package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.ChipObserver;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the bench up to date, and passes each event to the rules that hear it. */
final class Dispatcher implements ChipObserver, BusObserver {
  /** What is worked out for an opcode when it first comes. */
  private record Route(Purpose purpose, List<Check.OnCommand> listeners) {}

  final Bench bench;
  final List<Check> checks;
  final List<Check.OnUpdate> onUpdate;
  private final List<Check.OnCommand> onCommand;
  private final List<Check.OnIgnoredCommand> onIgnored;
  private final List<Check.OnData> onData;
  private final List<Check.OnRun> onRun;
  private final List<Check.OnTransfer> onTransfer;
  private final List<BusObserver> onBus;
  private final @Nullable Route[] routes = new Route[256];
  private final Runnable beforeReset;
  private long commandWord;
  private boolean inData;

  Dispatcher(
      Function<Consumer<Update>, Bench> benches,
      Function<Bench, List<Check>> rules,
      Runnable beforeReset) {
    this.beforeReset = beforeReset;
    bench = benches.apply(this::updateEnded);
    checks = rules.apply(bench);
    onUpdate = those(Check.OnUpdate.class);
    onCommand = those(Check.OnCommand.class);
    onIgnored = those(Check.OnIgnoredCommand.class);
    onData = those(Check.OnData.class);
    onRun = those(Check.OnRun.class);
    onTransfer = those(Check.OnTransfer.class);
    onBus = those(BusObserver.class);
  }

  <T> List<T> those(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Check check : checks) {
      if (kind.isInstance(check)) {
        found.add(kind.cast(check));
      }
    }
    return found;
  }

  @Override
  public void commandByteArrived(int value) {
    boolean isOpcode = bench.chip.instruction().missing() == 0;
    commandWord = isOpcode ? bench.words : commandWord;
    bench.litUntilWord = bench.litUntilWord();
    bench.history.add(value, isOpcode, bench.words, bench.chip.nowNs(), bench.bus.currentPlace());
    if (bench.transfer.isOpen()) {
      bench.transfer.add(value);
    }
    bench.firstCommands.add(value);
    arrived(1, bench.chip.nowNs(), bench.bus.currentPlace());
    inData = false;
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    Command command = instruction.command();
    Route route = route(command);
    bench.updates.commandExecuted(command, route.purpose());
    if (!route.purpose().isAddressing()) {
      bench.settings.commandExecuted(command, commandWord, bench.chip.nowNs());
    }
    if (route.purpose() == Purpose.DRAWING && bench.firstDrawWord < 0) {
      bench.firstDrawWord = commandWord;
    }
    for (int i = 0; i < route.listeners().size(); i++) {
      route.listeners().get(i).executed(instruction);
    }
  }

  private Route route(Command command) {
    Route route = routes[command.opcode()];
    if (route == null) {
      route =
          new Route(
              Purpose.of(command), onCommand.stream().filter(each -> each.hears(command)).toList());
      routes[command.opcode()] = route;
    }
    return route;
  }

  @Override
  public void commandRefused(Instruction instruction) {
    onIgnored.forEach(check -> check.refused(instruction));
  }

  @Override
  public void unknownOpcode(int opcode) {
    for (int i = 0; i < onIgnored.size(); i++) {
      onIgnored.get(i).unknownOpcode(opcode);
    }
  }

  @Override
  public void dataWritten(DataRun run) {
    bench.updates.dataWritten(run, bench.transfer.number());
    if (!inData) {
      inData = true;
      bench.firstDrawWord = bench.firstDrawWord();
      for (int i = 0; i < onData.size(); i++) {
        onData.get(i).dataBegins(run);
      }
    }
    if (bench.transfer.isOpen()) {
      bench.transfer.add(run);
    }
    bench.firstData.add(run);
    arrived(run.words(), run.startNs(), run.place());
    for (int i = 0; i < onRun.size(); i++) {
      onRun.get(i).dataWritten(run);
    }
  }

  private void updateEnded(Update update) {
    bench.habits.add(update, bench.geometry().colour());
    for (int i = 0; i < onUpdate.size(); i++) {
      onUpdate.get(i).judge(update, bench.findings);
      onUpdate.get(i).remember(update);
    }
  }

  private void arrived(int words, long firstNs, long firstPlace) {
    if (bench.words == 0) {
      bench.firstWord = new Site(firstNs, firstPlace, Span.words(0, 1));
    }
    bench.words += words;
    bench.lastWordNs = bench.chip.nowNs();
    bench.lastWordPlace = bench.bus.currentPlace();
  }

  @Override
  public void resetting() {
    bench.litUntilWord = bench.litUntilWord();
    bench.updates.resetting();
    beforeReset.run();
    checks.forEach(Check::resetting);
    bench.settings.reset(bench.chip.spec().resetValues());
    bench.resetWord = bench.words;
    bench.firstDrawWord = -1;
    inData = false;
  }

  @Override
  public void transferStarted(int address) {
    bench.transfer.start(address, bench.words, bench.chip.nowNs(), bench.bus.currentPlace());
  }

  @Override
  public void controlByte(int value) {
    bench.transfer.addControl(value);
  }

  @Override
  public void transferEnded() {
    bench.transfer.end();
    bench.updates.transferEnded();
    for (int i = 0; i < onTransfer.size(); i++) {
      onTransfer.get(i).transferEnded(bench.transfer);
    }
  }

  @Override
  public void otherDeviceWritten(int address) {
    bench.transfer.end();
    onBus.forEach(check -> check.otherDeviceWritten(address));
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    bench.updates.readMade(data);
    onBus.forEach(check -> check.readMade(data, dummy, value, expected));
  }

  @Override
  public void readRefused(boolean data) {
    onBus.forEach(check -> check.readRefused(data));
  }

  @Override
  public void resetPulsed(long widthNs) {
    onBus.forEach(check -> check.resetPulsed(widthNs));
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    onBus.forEach(check -> check.measured(timing, measuredNs, resolutionNs));
  }

  @Override
  public void missed(BusFault cause, boolean data, int word) {
    for (int i = 0; i < onBus.size(); i++) {
      onBus.get(i).missed(cause, data, word);
    }
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    onBus.forEach(check -> check.lost(loss, neededHz));
  }
}
