package dev.oledemu.hardware.explain;

import static dev.oledemu.hardware.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BUS_WIDTH;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.DIM_CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_MODE;
import static dev.oledemu.hardware.spec.Register.DIM_PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.FADE_MODE;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GPIO_1;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;
import static dev.oledemu.hardware.spec.Register.LOW_POWER;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.PARTIAL_DISPLAY;
import static dev.oledemu.hardware.spec.Register.PARTIAL_END;
import static dev.oledemu.hardware.spec.Register.PARTIAL_START;
import static dev.oledemu.hardware.spec.Register.POWER_SAVE;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_SPEED;
import static dev.oledemu.hardware.spec.Register.PUMP_MODE;
import static dev.oledemu.hardware.spec.Register.REVERSE_COPY;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.SET_UP_UNLOCKED;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.chip.AddressPointer;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.hardware.drive.Brightness;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The chip's state as named values. A key appears only on a chip that has the setting. */
public final class Readout {
  private static final int POWER_SAVE_ON = 0x1A;

  private final Controller chip;
  private final ChipSpec spec;
  private final Registers registers;
  private final Map<String, Object> values = new LinkedHashMap<>();

  private Readout(Controller chip) {
    this.chip = chip;
    this.spec = chip.spec();
    this.registers = chip.registers();
  }

  public static Map<String, Object> of(
      Controller chip, BusInterface bus, PanelSpec panel, double panelMilliamps) {
    Readout readout = new Readout(chip);
    readout.identity(bus, panel);
    readout.timing();
    readout.output();
    readout.addressing();
    readout.motion();
    readout.currents();
    readout.voltages();
    readout.number("panelMilliamps", panelMilliamps);
    return Collections.unmodifiableMap(readout.values);
  }

  static double pumpVolts(Controller chip) {
    Registers registers = chip.registers();
    return registers.isSet(CHARGE_PUMP)
        ? chip.spec().analogue().pumpVolts().get(registers.get(PUMP_MODE))
        : 0;
  }

  static String gpio(int value) {
    return List.of("floating", "input", "low", "high").get(value);
  }

  static boolean powerSave(Registers registers) {
    return registers.get(POWER_SAVE) == POWER_SAVE_ON;
  }

  static String label(DisplayMode mode) {
    return mode.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private void identity(BusInterface bus, PanelSpec panel) {
    values.put("chip", spec.chip().id());
    values.put("panel", panel.name());
    values.put("bus", bus.bus().id());
    if (bus.bus() == Bus.I2C && bus.address() != I2c.EITHER_ADDRESS) {
      values.put("address", Text.hex(bus.address()));
    }
    values.put("timeNs", chip.nowNs());
    values.put("frames", chip.scan().framesEnded());
    values.put(
        "externalVcc",
        spec.has(VCC_SELECT) ? !registers.isSet(VCC_SELECT) : panel.wiring().externalVcc());
  }

  private void timing() {
    RowTiming timing = chip.drive().timing();
    values.put("foscHz", timing.foscHz());
    values.put("divide", timing.divide());
    values.put("phase1Clocks", timing.phase1());
    values.put("phase2Clocks", timing.phase2());
    putIf(SECOND_PRECHARGE, "secondPrechargeClocks", registers.get(SECOND_PRECHARGE));
    values.put("rowClocks", timing.rowClocks());
    values.put("mux", registers.get(MULTIPLEX) + 1);
    number("frameRateHz", chip.frameRateHz());
  }

  private void output() {
    values.put("displayOn", registers.isSet(DISPLAY_ON));
    putIf(DIM_CONTRAST, "dimmed", registers.isSet(DIM_MODE));
    values.put("displayMode", label(chip.drive().mode()));
    values.put("startLine", registers.get(START_LINE));
    values.put("offset", registers.get(DISPLAY_OFFSET));
    flag(COM_REVERSE, "comReverse");
    flag(COM_ALTERNATE, "comAlternate");
    flag(COM_SWAP, "comSwap");
    flag(SEGMENT_REMAP, "segmentRemap");
    flag(SEG_ALTERNATE, "segAlternate");
    flag(SEG_SWAP, "segSwap");
    flag(NIBBLE_REMAP, "nibbleRemap");
    flag(DUAL_COM, "dualCom");
    putIf(PARTIAL_START, "partialDisplay", registers.isSet(PARTIAL_DISPLAY));
    putIf(PARTIAL_START, "partialStart", registers.get(PARTIAL_START));
    putIf(PARTIAL_START, "partialEnd", registers.get(PARTIAL_END));
    flag(ZOOM, "zoom");
    putIf(AREA_COLOUR, "areaColour", DriveDecoder.areaColour(registers));
    putIf(LOW_POWER, "lowPower", DriveDecoder.lowPower(registers));
    putIf(POWER_SAVE, "powerSave", powerSave(registers));
  }

  private void addressing() {
    AddressPointer pointer = chip.pointer();
    values.put("addressMode", pointer.mode().label());
    values.put("column", pointer.columnCounter());
    values.put("page", pointer.page());
    values.put("columnStart", pointer.columnStart());
    values.put("columnEnd", pointer.columnEnd());
    values.put("pageStart", pointer.pageStart());
    values.put("pageEnd", pointer.pageEnd());
    putIf(COLOUR_FORMAT, "colourFormat", chip.port().format().label());
    flag(COLOUR_REMAP, "colourRemap");
    flag(COMMAND_LOCK, "locked");
    putIf(SET_UP_UNLOCKED, "setUpLocked", !registers.isSet(SET_UP_UNLOCKED));
    putIf(BUS_WIDTH, "busWidth", chip.port().lines());
    flag(FILL, "fill");
    flag(REVERSE_COPY, "reverseCopy");
  }

  private void motion() {
    if (spec.has(SCROLL_INTERVAL)) {
      values.put("scrolling", registers.isSet(SCROLL_ACTIVE));
      values.put("framesPerScrollStep", chip.scroller().framesPerStep());
      values.put("scrolledRows", chip.scroller().rowOffset());
    }
    putIf(FADE_MODE, "fade", chip.fader().mode());
  }

  private void currents() {
    Brightness brightness = chip.drive().brightness();

    number("irefMicroamps", spec.analogue().current().irefMicroamps(registers));
    putIf(MASTER_CURRENT, "masterCurrent", registers.get(MASTER_CURRENT));
    int channels = spec.geometry().channels();
    for (int colour = 0; colour < channels; colour++) {
      String letter = channels == 1 ? "" : "ABC".substring(colour, colour + 1);
      values.put("contrast" + letter, registers.get(CONTRAST, colour));
      number(
          "segment" + letter + "Microamps",
          brightness.nanoamps(Brightness.PLAIN_ROW, colour) / 1e3);
      int speed = registers.get(PRECHARGE_SPEED, colour);
      putIf(
          PRECHARGE_SPEED,
          "prechargeSpeed" + letter,
          speed < 0 ? registers.get(CONTRAST, colour) : speed);
    }
    if (spec.has(AREA_BRIGHTNESS)) {
      int level = registers.get(registers.isSet(DIM_MODE) ? DIM_AREA_BRIGHTNESS : AREA_BRIGHTNESS);
      number("areaMicroamps", spec.analogue().current().microamps(level, registers));
    }
  }

  private void voltages() {
    number("vcomhOfVcc", spec.analogue().vcomh().at(registers.get(VCOMH)));
    if (spec.has(PRECHARGE_LEVEL)) {
      int level = registers.get(registers.isSet(DIM_MODE) ? DIM_PRECHARGE_LEVEL : PRECHARGE_LEVEL);
      number("prechargeOfVcc", spec.analogue().prechargeOfVcc(level, registers));
    }
    if (spec.analogue().pumpVolts().isEmpty()) {
      flag(CHARGE_PUMP, "pumpOn");
    } else {
      number("pumpVolts", pumpVolts(chip));
    }
    flag(INTERNAL_VDD, "internalVdd");
    putIf(GPIO, "gpio0", gpio(registers.get(GPIO)));
    putIf(GPIO_1, "gpio1", gpio(registers.get(GPIO_1)));
  }

  private void number(String key, double value) {
    values.put(key, Text.rounded(value, 4).doubleValue());
  }

  private void flag(Register register, String key) {
    putIf(register, key, registers.isSet(register));
  }

  private void putIf(Register register, String key, Object value) {
    if (spec.has(register)) {
      values.put(key, value);
    }
  }
}
