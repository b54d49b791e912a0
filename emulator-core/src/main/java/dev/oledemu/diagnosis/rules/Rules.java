package dev.oledemu.diagnosis.rules;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.diagnosis.rules.bus.BadControlByte;
import dev.oledemu.diagnosis.rules.bus.BitOrder;
import dev.oledemu.diagnosis.rules.bus.BusTooFast;
import dev.oledemu.diagnosis.rules.bus.CommandsAsData;
import dev.oledemu.diagnosis.rules.bus.CsHigh;
import dev.oledemu.diagnosis.rules.bus.DataAsCommands;
import dev.oledemu.diagnosis.rules.bus.DcInverted;
import dev.oledemu.diagnosis.rules.bus.ExtraClock;
import dev.oledemu.diagnosis.rules.bus.LengthByte;
import dev.oledemu.diagnosis.rules.bus.NoReset;
import dev.oledemu.diagnosis.rules.bus.NoWriteRam;
import dev.oledemu.diagnosis.rules.bus.NothingSent;
import dev.oledemu.diagnosis.rules.bus.ParameterAsCommand;
import dev.oledemu.diagnosis.rules.bus.ParameterAsData;
import dev.oledemu.diagnosis.rules.bus.ReadMismatch;
import dev.oledemu.diagnosis.rules.bus.ReadUnsupported;
import dev.oledemu.diagnosis.rules.bus.ShortReset;
import dev.oledemu.diagnosis.rules.bus.SpiMode;
import dev.oledemu.diagnosis.rules.bus.SplitTransfer;
import dev.oledemu.diagnosis.rules.bus.UnreliableCapture;
import dev.oledemu.diagnosis.rules.bus.WrongAddress;
import dev.oledemu.diagnosis.rules.command.CommandLocked;
import dev.oledemu.diagnosis.rules.command.GacBusy;
import dev.oledemu.diagnosis.rules.command.IncompleteCommand;
import dev.oledemu.diagnosis.rules.command.IncompleteGroup;
import dev.oledemu.diagnosis.rules.command.InvalidParameter;
import dev.oledemu.diagnosis.rules.command.MissingParameter;
import dev.oledemu.diagnosis.rules.command.OtherChip;
import dev.oledemu.diagnosis.rules.command.StrayByte;
import dev.oledemu.diagnosis.rules.command.UnknownCommand;
import dev.oledemu.diagnosis.rules.command.UnshiftedColour;
import dev.oledemu.diagnosis.rules.motion.ClearFlicker;
import dev.oledemu.diagnosis.rules.motion.ContentScrollTooFast;
import dev.oledemu.diagnosis.rules.motion.RepeatedSetup;
import dev.oledemu.diagnosis.rules.motion.ScrollArea;
import dev.oledemu.diagnosis.rules.motion.ScrollColumns;
import dev.oledemu.diagnosis.rules.motion.ScrollWithoutSetup;
import dev.oledemu.diagnosis.rules.motion.Tearing;
import dev.oledemu.diagnosis.rules.motion.WriteDuringScroll;
import dev.oledemu.diagnosis.rules.picture.ColourOrder;
import dev.oledemu.diagnosis.rules.picture.ComMismatch;
import dev.oledemu.diagnosis.rules.picture.DataLayout;
import dev.oledemu.diagnosis.rules.picture.DrawnOffGlass;
import dev.oledemu.diagnosis.rules.picture.MirroredPicture;
import dev.oledemu.diagnosis.rules.picture.NibbleOrder;
import dev.oledemu.diagnosis.rules.picture.OldPicture;
import dev.oledemu.diagnosis.rules.picture.OnePage;
import dev.oledemu.diagnosis.rules.picture.RemapWithoutRedraw;
import dev.oledemu.diagnosis.rules.picture.RolledPicture;
import dev.oledemu.diagnosis.rules.picture.UninitialisedRam;
import dev.oledemu.diagnosis.rules.picture.WipedPixels;
import dev.oledemu.diagnosis.rules.power.AllPixelsOn;
import dev.oledemu.diagnosis.rules.power.BlankPicture;
import dev.oledemu.diagnosis.rules.power.ChargePumpOff;
import dev.oledemu.diagnosis.rules.power.DisplayOff;
import dev.oledemu.diagnosis.rules.power.LateSupply;
import dev.oledemu.diagnosis.rules.power.NoIref;
import dev.oledemu.diagnosis.rules.power.ZeroContrast;
import dev.oledemu.diagnosis.rules.update.AddressingUndone;
import dev.oledemu.diagnosis.rules.update.ColourDepth;
import dev.oledemu.diagnosis.rules.update.ColumnOverrun;
import dev.oledemu.diagnosis.rules.update.ColumnPastEnd;
import dev.oledemu.diagnosis.rules.update.InterleavedUpdates;
import dev.oledemu.diagnosis.rules.update.LongUpdate;
import dev.oledemu.diagnosis.rules.update.OddPage;
import dev.oledemu.diagnosis.rules.update.OddTile;
import dev.oledemu.diagnosis.rules.update.ShortUpdate;
import dev.oledemu.diagnosis.rules.update.StalePointer;
import dev.oledemu.diagnosis.rules.update.SwappedSize;
import dev.oledemu.diagnosis.rules.update.TruncatedTransfer;
import dev.oledemu.diagnosis.rules.update.WrongWindow;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.model.Rule;

/**
 * Every rule, in one list. Causes that explain much come before those that explain little: where
 * the edits of two findings do equally well, the earlier rule names the root.
 */
public final class Rules {
  private final Checks checks;
  private final Controller chip;
  private final PanelState panel;
  private final TrafficSoFar traffic;
  private final DriverSettings settings;
  private final Updates updates;
  private final SetUpChanges setUp;
  private final AddressChanges addressing;

  private Rules(Checks checks) {
    this.checks = checks;
    chip = checks.chip();
    panel = checks.panel();
    traffic = checks.traffic();
    settings = traffic.settings();
    updates = checks.updates();
    setUp = new SetUpChanges(chip, panel, traffic);
    addressing = new AddressChanges(panel, traffic);
  }

  /** Sets all the rules to watch a display. */
  public static Checks watch(
      Controller chip, BusInterface bus, PanelSpec panel, UsualSetup usual, boolean watchesReset) {
    Checks checks = new Checks(chip, bus, new PanelState(chip, panel, usual));
    Rules rules = new Rules(checks);
    rules.addDeepCauses(bus);
    rules.addPlainFaults(bus);
    if (watchesReset) {
      checks.add(Rule.NO_RESET, new NoReset(rules.traffic, rules.panel));
    }
    checks.watch(bus);
    return checks;
  }

  private void addDeepCauses(BusInterface bus) {
    checks.add(Rule.SPI_MODE, new SpiMode(traffic));
    checks.add(Rule.EXTRA_CLOCK, new ExtraClock(traffic));
    checks.add(Rule.CS_HIGH, new CsHigh(panel, traffic));
    checks.add(Rule.DC_INVERTED, new DcInverted(panel, traffic));
    checks.add(Rule.BIT_ORDER, new BitOrder(panel, traffic));
    checks.add(Rule.PARAMETER_AS_COMMAND, new ParameterAsCommand(panel, traffic));
    checks.add(Rule.WRONG_ADDRESS, new WrongAddress(bus, traffic));
    checks.add(Rule.SPLIT_TRANSFER, new SplitTransfer());
    checks.add(Rule.BAD_CONTROL_BYTE, new BadControlByte(panel));
    checks.add(Rule.LENGTH_BYTE, new LengthByte(traffic, updates));
    checks.add(Rule.COMMANDS_AS_DATA, new CommandsAsData(panel, traffic, updates));
    checks.add(Rule.DATA_AS_COMMANDS, new DataAsCommands(panel, traffic, updates));
    checks.add(Rule.PARAMETER_AS_DATA, new ParameterAsData(chip, traffic));
    checks.add(Rule.NO_WRITE_RAM, new NoWriteRam(panel, traffic));
    checks.add(Rule.SWAPPED_SIZE, new SwappedSize(panel, updates, setUp, addressing));
    checks.add(Rule.SCROLL_WITHOUT_SETUP, new ScrollWithoutSetup(panel, traffic, setUp));
    checks.add(Rule.MISSING_PARAMETER, new MissingParameter(panel, traffic, setUp));
    checks.add(Rule.TRUNCATED_TRANSFER, new TruncatedTransfer(panel, updates));
    checks.add(Rule.REPEATED_SETUP, new RepeatedSetup(panel, traffic));
    checks.add(Rule.COLOUR_DEPTH, new ColourDepth(panel, traffic, updates, setUp));
    checks.add(Rule.UNKNOWN_COMMAND, new UnknownCommand(panel, traffic));
    checks.add(Rule.INTERLEAVED_UPDATES, new InterleavedUpdates(updates, addressing));
    checks.add(Rule.ADDRESSING_UNDONE, new AddressingUndone(panel, traffic, updates, addressing));
    checks.add(Rule.STALE_POINTER, new StalePointer(panel, settings, updates, addressing));
    checks.add(Rule.ODD_PAGE, new OddPage(panel, updates, addressing));
    checks.add(Rule.ODD_PAGE, new OddTile(panel, updates, addressing));
    checks.add(Rule.WRONG_WINDOW, new WrongWindow(panel, updates, setUp, addressing));
    checks.add(Rule.COLUMN_OVERRUN, new ColumnOverrun(panel, updates, setUp, addressing));
    checks.add(Rule.COM_MISMATCH, new ComMismatch(panel, settings, updates, setUp));
    checks.add(Rule.INVALID_PARAMETER, new InvalidParameter(panel, traffic, setUp));
  }

  private void addPlainFaults(BusInterface bus) {
    checks.add(Rule.NOTHING_SENT, new NothingSent(panel, traffic));
    checks.add(Rule.UNRELIABLE_CAPTURE, new UnreliableCapture(traffic));
    checks.add(Rule.READ_MISMATCH, new ReadMismatch(bus, traffic));
    checks.add(Rule.READ_UNSUPPORTED, new ReadUnsupported(panel, traffic));
    checks.add(Rule.BUS_TIMING, new BusTooFast(panel, traffic));
    checks.add(Rule.SHORT_RESET, new ShortReset(panel, traffic));

    checks.add(Rule.INCOMPLETE_COMMAND, new IncompleteCommand(chip, traffic, setUp));
    checks.add(Rule.INCOMPLETE_GROUP, new IncompleteGroup(panel, settings));
    checks.add(Rule.COMMAND_LOCKED, new CommandLocked(panel, traffic));
    checks.add(Rule.GAC_BUSY, new GacBusy(chip, traffic));
    checks.add(Rule.UNSHIFTED_COLOUR, new UnshiftedColour(traffic));
    checks.add(Rule.DISPLAY_OFF, new DisplayOff(panel, traffic, updates, setUp));
    checks.add(Rule.CHARGE_PUMP_OFF, new ChargePumpOff(panel, traffic, setUp));
    checks.add(Rule.LATE_SUPPLY, new LateSupply(panel, traffic));
    checks.add(Rule.NO_IREF, new NoIref(chip, panel, traffic, setUp));
    checks.add(Rule.ZERO_CONTRAST, new ZeroContrast(panel, traffic, updates));
    checks.add(Rule.ALL_PIXELS_ON, new AllPixelsOn(panel, settings, setUp));
    checks.add(Rule.BLANK_PICTURE, new BlankPicture(panel, traffic, updates));
    checks.add(Rule.SHORT_UPDATE, new ShortUpdate(panel, updates, addressing));
    checks.add(Rule.LONG_UPDATE, new LongUpdate(panel, updates, addressing));
    checks.add(Rule.MIRRORED_PICTURE, new MirroredPicture(panel, settings, updates, setUp));
    checks.add(Rule.REMAP_WITHOUT_REDRAW, new RemapWithoutRedraw(chip, panel, traffic));
    checks.add(Rule.ROLLED_PICTURE, new RolledPicture(panel, traffic, updates, setUp));
    checks.add(Rule.DRAWN_OFF_GLASS, new DrawnOffGlass(panel, updates, addressing));
    checks.add(Rule.COLUMN_PAST_END, new ColumnPastEnd(panel, addressing));
    checks.add(Rule.ONE_PAGE, new OnePage(panel, updates));
    checks.add(Rule.WIPED_PIXELS, new WipedPixels(panel, updates));
    checks.add(Rule.UNINITIALISED_RAM, new UninitialisedRam(panel, settings, setUp));
    checks.add(Rule.OLD_PICTURE, new OldPicture(chip, panel, traffic, setUp));
    checks.add(Rule.DATA_LAYOUT, new DataLayout(chip, panel, updates, setUp));
    checks.add(Rule.NIBBLE_ORDER, new NibbleOrder(chip, panel, setUp));
    checks.add(Rule.COLOUR_ORDER, new ColourOrder(panel, settings));
    checks.add(Rule.WRITE_DURING_SCROLL, new WriteDuringScroll(panel, traffic, updates));
    checks.add(Rule.SCROLL_AREA, new ScrollArea(panel, settings, setUp));
    checks.add(Rule.SCROLL_COLUMNS, new ScrollColumns(panel, traffic));
    checks.add(Rule.CONTENT_SCROLL_TOO_FAST, new ContentScrollTooFast(chip, panel, traffic));
    checks.add(Rule.CLEAR_FLICKER, new ClearFlicker(chip, panel, traffic, updates));
    checks.add(Rule.TEARING, new Tearing(panel, settings));
    checks.add(Rule.STRAY_BYTE, new StrayByte(traffic, setUp));
    checks.add(Rule.OTHER_CHIP, new OtherChip(panel, traffic));
  }
}
