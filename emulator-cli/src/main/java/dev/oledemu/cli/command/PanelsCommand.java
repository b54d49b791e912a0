package dev.oledemu.cli.command;

import dev.oledemu.Panel;
import dev.oledemu.cli.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Lists the built-in panels. */
@Command(
    name = "panels",
    header = "Lists the panels.",
    description = "For other glass, give --panel a .panel file.",
    footer = {"  oledemu panels", "  oledemu panels | grep 128x32"})
public final class PanelsCommand implements Callable<Integer> {
  private static final String ROW = "%-28s%-9s%-8s%s%n";

  private final Console console;

  public PanelsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    PrintWriter out = console.out();
    out.printf(ROW, "PANEL", "CHIP", "SIZE", "REMARK");
    for (String name : Panel.names()) {
      Panel panel = Panel.named(name);
      out.printf(
          ROW, name, panel.chip().id(), panel.width() + "x" + panel.height(), panel.remark());
    }
    Panel pins = Panel.pins(Panel.named(Panel.names().get(0)).chip());
    out.printf(ROW, pins.name(), "any", "", pins.remark());
    return ExitStatus.FINE;
  }
}
