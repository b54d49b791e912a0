package dev.oledemu.diagnosis.rules;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.rules.bus.BadControlByte;
import dev.oledemu.diagnosis.rules.bus.BitOrder;
import dev.oledemu.diagnosis.rules.bus.BusTooFast;
import dev.oledemu.diagnosis.rules.bus.CommandsAsData;
import dev.oledemu.diagnosis.rules.bus.DataAsCommands;
import dev.oledemu.diagnosis.rules.bus.DcInverted;
import dev.oledemu.diagnosis.rules.bus.LengthByte;
import dev.oledemu.diagnosis.rules.bus.MissedWords;
import dev.oledemu.diagnosis.rules.bus.NothingSent;
import dev.oledemu.diagnosis.rules.bus.ParameterAsData;
import dev.oledemu.diagnosis.rules.bus.ReadMismatch;
import dev.oledemu.diagnosis.rules.bus.ReadUnsupported;
import dev.oledemu.diagnosis.rules.bus.ShortReset;
import dev.oledemu.diagnosis.rules.bus.SplitTransfer;
import dev.oledemu.diagnosis.rules.bus.UnreliableCapture;
import dev.oledemu.diagnosis.rules.bus.WrongAddress;
import dev.oledemu.diagnosis.rules.command.CommandLocked;
import dev.oledemu.diagnosis.rules.command.ForeignParameter;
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
import dev.oledemu.diagnosis.rules.picture.OldPicture;
import dev.oledemu.diagnosis.rules.picture.RemapWithoutRedraw;
import dev.oledemu.diagnosis.rules.picture.RolledPicture;
import dev.oledemu.diagnosis.rules.picture.UninitialisedRam;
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
import dev.oledemu.diagnosis.rules.update.LongUpdate;
import dev.oledemu.diagnosis.rules.update.OddPage;
import dev.oledemu.diagnosis.rules.update.ShortUpdate;
import dev.oledemu.diagnosis.rules.update.StalePointer;
import dev.oledemu.diagnosis.rules.update.SwappedSize;
import dev.oledemu.diagnosis.rules.update.TruncatedTransfer;
import dev.oledemu.diagnosis.rules.update.WrongWindow;
import dev.oledemu.model.Rule;
import java.util.List;

/** Every rule that watches traffic. */
public final class Rules {
  /**
   * Causes that explain much come before those that explain little. Where the edits of two findings
   * do equally well, the earlier rule names the root.
   */
  private static final List<Rule> BY_DEPTH =
      List.of(
          Rule.SPI_MODE,
          Rule.EXTRA_CLOCK,
          Rule.CS_HIGH,
          Rule.DC_INVERTED,
          Rule.BIT_ORDER,
          Rule.WRONG_ADDRESS,
          Rule.SPLIT_TRANSFER,
          Rule.BAD_CONTROL_BYTE,
          Rule.LENGTH_BYTE,
          Rule.COMMANDS_AS_DATA,
          Rule.DATA_AS_COMMANDS,
          Rule.PARAMETER_AS_DATA,
          Rule.SWAPPED_SIZE,
          Rule.SCROLL_WITHOUT_SETUP,
          Rule.MISSING_PARAMETER,
          Rule.TRUNCATED_TRANSFER,
          Rule.REPEATED_SETUP,
          Rule.COLOUR_DEPTH,
          Rule.ADDRESSING_UNDONE,
          Rule.STALE_POINTER,
          Rule.ODD_PAGE,
          Rule.WRONG_WINDOW,
          Rule.COLUMN_OVERRUN,
          Rule.COM_MISMATCH,
          Rule.INVALID_PARAMETER);

  private Rules() {}

  /** 0 for the rule that explains most. */
  public static int depth(Rule rule) {
    return BY_DEPTH.contains(rule) ? BY_DEPTH.indexOf(rule) : BY_DEPTH.size();
  }

  public static List<Check> on(Bench bench) {
    return List.of(
        new NothingSent(bench),
        new UnreliableCapture(bench),
        new MissedWords(bench),
        new DcInverted(bench),
        new BitOrder(bench),
        new WrongAddress(bench),
        new BadControlByte(bench),
        new SplitTransfer(bench),
        new LengthByte(bench),
        new CommandsAsData(bench),
        new DataAsCommands(bench),
        new ParameterAsData(bench),
        new ReadMismatch(bench),
        new ReadUnsupported(bench),
        new BusTooFast(bench),
        new ShortReset(bench),
        new UnknownCommand(bench),
        new ForeignParameter(bench),
        new InvalidParameter(bench),
        new MissingParameter(bench),
        new StrayByte(bench),
        new IncompleteCommand(bench),
        new IncompleteGroup(bench),
        new CommandLocked(bench),
        new GacBusy(bench),
        new UnshiftedColour(bench),
        new DisplayOff(bench),
        new ChargePumpOff(bench),
        new LateSupply(bench),
        new NoIref(bench),
        new ZeroContrast(bench),
        new AllPixelsOn(bench),
        new BlankPicture(bench),
        new StalePointer(bench),
        new AddressingUndone(bench),
        new WrongWindow(bench),
        new SwappedSize(bench),
        new ShortUpdate(bench),
        new LongUpdate(bench),
        new OddPage(bench),
        new TruncatedTransfer(bench),
        new ColumnOverrun(bench),
        new ColourDepth(bench),
        new ComMismatch(bench),
        new MirroredPicture(bench),
        new RemapWithoutRedraw(bench),
        new RolledPicture(bench),
        new DrawnOffGlass(bench),
        new UninitialisedRam(bench),
        new OldPicture(bench),
        new DataLayout(bench),
        new ColourOrder(bench),
        new WriteDuringScroll(bench),
        new ScrollWithoutSetup(bench),
        new ScrollArea(bench),
        new ScrollColumns(bench),
        new ContentScrollTooFast(bench),
        new ClearFlicker(bench),
        new RepeatedSetup(bench),
        new Tearing(bench),
        // Last, as it asks whether the others found anything.
        new OtherChip(bench));
  }
}
