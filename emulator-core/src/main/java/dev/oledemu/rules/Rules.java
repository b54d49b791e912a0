package dev.oledemu.rules;

import dev.oledemu.check.Bench;
import dev.oledemu.check.Check;
import dev.oledemu.model.Rule;
import dev.oledemu.rules.bus.BadControlByte;
import dev.oledemu.rules.bus.BitOrder;
import dev.oledemu.rules.bus.BusTooFast;
import dev.oledemu.rules.bus.CommandsAsData;
import dev.oledemu.rules.bus.DataAsCommands;
import dev.oledemu.rules.bus.DcInverted;
import dev.oledemu.rules.bus.LengthByte;
import dev.oledemu.rules.bus.MissedWords;
import dev.oledemu.rules.bus.NothingSent;
import dev.oledemu.rules.bus.ParameterAsData;
import dev.oledemu.rules.bus.ReadMismatch;
import dev.oledemu.rules.bus.ReadUnsupported;
import dev.oledemu.rules.bus.ShortReset;
import dev.oledemu.rules.bus.SplitTransfer;
import dev.oledemu.rules.bus.UnreliableCapture;
import dev.oledemu.rules.bus.WrongAddress;
import dev.oledemu.rules.command.CommandLocked;
import dev.oledemu.rules.command.ForeignParameter;
import dev.oledemu.rules.command.GacBusy;
import dev.oledemu.rules.command.IncompleteCommand;
import dev.oledemu.rules.command.IncompleteGroup;
import dev.oledemu.rules.command.InvalidParameter;
import dev.oledemu.rules.command.MissingParameter;
import dev.oledemu.rules.command.OtherChip;
import dev.oledemu.rules.command.StrayByte;
import dev.oledemu.rules.command.UnknownCommand;
import dev.oledemu.rules.command.UnshiftedColour;
import dev.oledemu.rules.motion.ClearFlicker;
import dev.oledemu.rules.motion.ContentScrollTooFast;
import dev.oledemu.rules.motion.RepeatedSetup;
import dev.oledemu.rules.motion.ScrollArea;
import dev.oledemu.rules.motion.ScrollColumns;
import dev.oledemu.rules.motion.ScrollWithoutSetup;
import dev.oledemu.rules.motion.Tearing;
import dev.oledemu.rules.motion.WriteDuringScroll;
import dev.oledemu.rules.picture.ColourOrder;
import dev.oledemu.rules.picture.ComMismatch;
import dev.oledemu.rules.picture.DataLayout;
import dev.oledemu.rules.picture.DrawnOffGlass;
import dev.oledemu.rules.picture.MirroredPicture;
import dev.oledemu.rules.picture.OldPicture;
import dev.oledemu.rules.picture.RemapWithoutRedraw;
import dev.oledemu.rules.picture.RolledPicture;
import dev.oledemu.rules.picture.UninitialisedRam;
import dev.oledemu.rules.power.AllPixelsOn;
import dev.oledemu.rules.power.BlankPicture;
import dev.oledemu.rules.power.ChargePumpOff;
import dev.oledemu.rules.power.DisplayOff;
import dev.oledemu.rules.power.LateSupply;
import dev.oledemu.rules.power.NoIref;
import dev.oledemu.rules.power.ZeroContrast;
import dev.oledemu.rules.update.AddressingUndone;
import dev.oledemu.rules.update.ColourDepth;
import dev.oledemu.rules.update.ColumnOverrun;
import dev.oledemu.rules.update.LongUpdate;
import dev.oledemu.rules.update.OddPage;
import dev.oledemu.rules.update.ShortUpdate;
import dev.oledemu.rules.update.StalePointer;
import dev.oledemu.rules.update.SwappedSize;
import dev.oledemu.rules.update.TruncatedTransfer;
import dev.oledemu.rules.update.WrongWindow;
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
