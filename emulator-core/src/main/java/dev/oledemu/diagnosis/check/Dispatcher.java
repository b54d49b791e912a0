package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.diagnosis.observe.Transfer;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.ChipObserver;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the observations up to date, and passes each event to the rules that hear it. The loops
 * that run for each update count with an index, which spares an iterator.
 */
final class Dispatcher implements ChipObserver, BusObserver {
  /** What is worked out for an opcode when it first comes. */
  private record Route(Purpose purpose, List<Listener<Check.OnCommand>> listeners) {}

  private final Checks checks;
  private final BusInterface bus;
  private final TrafficSoFar traffic;
  private final Updates updates;
  private final Transfer transfer = new Transfer();
  private final List<Listener<Check.OnUpdate>> onUpdate;
  private final List<Listener<Check.AfterUpdate>> afterUpdate;
  private final List<Listener<Check.OnCommand>> onCommand;
  private final List<Listener<Check.OnIgnoredCommand>> onIgnored;
  private final List<Listener<Check.OnData>> onData;
  private final List<Listener<Check.OnFirstLitData>> onFirstLitData;
  private final List<Listener<Check.OnTransfer>> onTransfer;
  private final List<Listener<Check.OnBus>> onBus;
  private final @Nullable Route[] routes = new Route[256];
  private boolean inData;
  private boolean hadLitData;

  Dispatcher(Checks checks, BusInterface bus, List<Listener<Check>> rules) {
    this.checks = checks;
    this.bus = bus;
    traffic = checks.traffic();
    updates = checks.updates();
    updates.onEnd(this::updateEnded);
    onUpdate = those(rules, Check.OnUpdate.class);
    afterUpdate = those(rules, Check.AfterUpdate.class);
    onCommand = those(rules, Check.OnCommand.class);
    onIgnored = those(rules, Check.OnIgnoredCommand.class);
    onData = those(rules, Check.OnData.class);
    onFirstLitData = those(rules, Check.OnFirstLitData.class);
    onTransfer = those(rules, Check.OnTransfer.class);
    onBus = those(rules, Check.OnBus.class);
  }

  private static <T> List<Listener<T>> those(List<Listener<Check>> rules, Class<T> kind) {
    List<Listener<T>> listeners = new ArrayList<>();
    for (Listener<Check> rule : rules) {
      if (kind.isInstance(rule.check())) {
        listeners.add(new Listener<>(kind.cast(rule.check()), rule.found()));
      }
    }
    return listeners;
  }

  @Override
  public void commandByteArrived(int value) {
    traffic.commandByteArrived(value);
    transfer.add(value);
    inData = false;
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    Command command = instruction.command();
    Route route = route(command);
    updates.commandExecuted(command, route.purpose(), traffic.words());
    traffic.commandExecuted(command, route.purpose());
    for (int i = 0; i < route.listeners().size(); i++) {
      route.listeners().get(i).check().executed(instruction, route.listeners().get(i).found());
    }
  }

  private Route route(Command command) {
    Route route = routes[command.opcode()];
    if (route == null) {
      route =
          new Route(
              Purpose.of(command),
              onCommand.stream().filter(each -> each.check().hears(command)).toList());
      routes[command.opcode()] = route;
    }
    return route;
  }

  @Override
  public void commandRefused(Instruction instruction) {
    onIgnored.forEach(rule -> rule.check().refused(rule.found()));
  }

  @Override
  public void commandDropped(Instruction instruction, int next) {
    onIgnored.forEach(rule -> rule.check().dropped(next, rule.found()));
  }

  @Override
  public void dataDropped(int word) {
    traffic.dataDropped(word);
    onIgnored.forEach(rule -> rule.check().dataDropped(rule.found()));
  }

  @Override
  public void unknownOpcode(int opcode) {
    onIgnored.forEach(rule -> rule.check().unknownOpcode(opcode, rule.found()));
  }

  @Override
  public void dataWritten(DataRun run) {
    updates.dataWritten(run, transfer.number());
    for (int i = 0; !inData && i < onData.size(); i++) {
      onData.get(i).check().dataBegins(run, onData.get(i).found());
    }
    inData = true;
    transfer.add(run);
    traffic.dataWritten(run);
    if (!hadLitData && checks.panel().isLit()) {
      hadLitData = true;
      onFirstLitData.forEach(rule -> rule.check().firstLitData(run, rule.found()));
    }
  }

  private void updateEnded(Update update) {
    for (int i = 0; i < onUpdate.size(); i++) {
      onUpdate.get(i).check().judge(update, onUpdate.get(i).found());
    }
    for (int i = 0; i < afterUpdate.size(); i++) {
      afterUpdate.get(i).check().remember(update);
    }
  }

  @Override
  public void resetting() {
    updates.interrupted();
    checks.resetting();
    traffic.resetting();
    inData = false;
    hadLitData = false;
  }

  @Override
  public void transferStarted(int address) {
    transfer.start(address, traffic.words(), checks.chip().nowNs(), bus.currentPlace());
  }

  @Override
  public void controlByte(int value) {
    transfer.addControl(value);
  }

  @Override
  public void transferEnded() {
    transfer.end();
    updates.transferEnded();
    if (!transfer.isRoutine()) {
      for (int i = 0; i < onTransfer.size(); i++) {
        onTransfer.get(i).check().transferEnded(transfer, onTransfer.get(i).found());
      }
    }
  }

  @Override
  public void otherDeviceWritten(int address) {
    transfer.end();
    onBus.forEach(rule -> rule.check().otherDeviceWritten(transfer));
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    if (data) {
      updates.interrupted();
    }
    onBus.forEach(
        rule ->
            rule.check().readMade(data, value, dummy ? Traffic.ANY_VALUE : expected, rule.found()));
  }

  @Override
  public void readRefused(boolean data) {
    onBus.forEach(rule -> rule.check().readRefused(rule.found()));
  }

  @Override
  public void resetPulsed(long widthNs) {
    onBus.forEach(rule -> rule.check().resetPulsed(widthNs, rule.found()));
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    onBus.forEach(rule -> rule.check().measured(timing, measuredNs, resolutionNs, rule.found()));
  }

  @Override
  public void missed(BusFault cause, boolean data, int word) {
    traffic.wordMissed(cause, data, word);
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    onBus.forEach(rule -> rule.check().lost(loss, neededHz));
  }
}
