package dev.oledemu.hardware.explain;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BUS_WIDTH;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FADE_MODE;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GPIO_1;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.IREF_LEVEL;
import static dev.oledemu.hardware.spec.Register.LOW_POWER;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.PARTIAL_DISPLAY;
import static dev.oledemu.hardware.spec.Register.PARTIAL_END;
import static dev.oledemu.hardware.spec.Register.PARTIAL_START;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.POWER_SAVE;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_SPEED;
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

import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.model.Setting;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Words a {@link Readout} for people: a group, a name and a unit for each key, and its registers.
 */
public final class Settings {
  private final Map<String, Object> readout;
  private final String pageNoun;
  private final @Nullable Setters setters;
  private final List<Setting> settings = new ArrayList<>();
  private String group = "";

  /** Which value of a register that has one for each colour. */
  private int index;

  private Settings(Map<String, Object> readout, String pageNoun, @Nullable Setters setters) {
    this.readout = readout;
    this.pageNoun = pageNoun;
    this.setters = setters;
  }

  /** Without setters, no setting names its command. */
  public static List<Setting> of(
      Map<String, Object> readout, String pageNoun, @Nullable Setters setters) {
    Settings table = new Settings(readout, pageNoun, setters);
    table.picture();
    table.writing();
    table.analogue();
    return List.copyOf(table.settings);
  }

  private void picture() {
    group = "Hardware";
    value("chip", "Chip", "");
    value("panel", "Panel", "");
    value("bus", "Bus", "");
    value("address", "I2C address", "");
    flag("externalVcc", "Panel supply", "external", "charge pump", VCC_SELECT);

    group = "Picture";
    flag("displayOn", "Display", "on", "off", DISPLAY_ON);
    flag("dimmed", "Dim mode", "on", "off", DIM_MODE);
    value("displayMode", "Pixels", "", DISPLAY_MODE, INVERSE, ENTIRE_ON);
    value("mux", "Rows scanned", "", MULTIPLEX);
    value("startLine", "Start line", "", START_LINE);
    value("offset", "Row offset", "", DISPLAY_OFFSET);
    flag("comReverse", "Row scan", "reversed", "normal", COM_REVERSE);
    flag("comAlternate", "Row (COM) pins", "alternating", "sequential", COM_ALTERNATE);
    flag("comSwap", "Row pin halves", "swapped", "normal", COM_SWAP);
    flag("segmentRemap", "Column order", "reversed", "normal", SEGMENT_REMAP);
    flag("segAlternate", "Column (SEG) pins", "alternating", "sequential", SEG_ALTERNATE);
    flag("segSwap", "Column pin halves", "swapped", "normal", SEG_SWAP);
    flag("nibbleRemap", "Pixel order in a column", "reversed", "normal", NIBBLE_REMAP);
    flag("dualCom", "Row pins for each row", "two", "one", DUAL_COM);
    flag("partialDisplay", "Partial display", "on", "off", PARTIAL_DISPLAY);
    value("partialStart", "Its first row", "", PARTIAL_START);
    value("partialEnd", "Its last row", "", PARTIAL_END);
    flag("zoom", "Zoom", "on", "off", ZOOM);
    flag("areaColour", "Area colour", "on", "off", AREA_COLOUR);
  }

  private void writing() {
    group = "Writing";
    value("addressMode", "Addressing mode", "", ADDRESS_MODE);
    value("column", "Next column", "");
    value("page", "Next page", "");
    value("columnStart", "First column", "", COLUMN_START);
    value("columnEnd", "Last column", "", COLUMN_END);
    value("pageStart", "First page", "", PAGE_START);
    value("pageEnd", "Last page", "", PAGE_END);
    value("colourFormat", "Colour format", "", COLOUR_FORMAT);
    flag("colourRemap", "Colours A and C", "swapped", "normal", COLOUR_REMAP);
    flag("locked", "Command lock", "on", "off", COMMAND_LOCK);
    flag("setUpLocked", "Set-up lock", "on", "off", SET_UP_UNLOCKED);
    value("busWidth", "Data lines", "", BUS_WIDTH);
    flag("fill", "Rectangles", "filled", "outlined", FILL);
    flag("reverseCopy", "Copies", "inverted", "normal", REVERSE_COPY);

    group = "Motion";
    flag("scrolling", "Scrolling", "on", "off", SCROLL_ACTIVE);
    value("framesPerScrollStep", "Scroll step every", "frames", SCROLL_INTERVAL);
    value("scrolledRows", "Scrolled by", "rows");
    value("fade", "Fade", "", FADE_MODE);
  }

  private void analogue() {
    group = "Brightness";
    value("contrast", "Contrast", "", CONTRAST);
    eachColour("contrast%s", "Contrast", "", CONTRAST);
    value("masterCurrent", "Master current", "", MASTER_CURRENT);
    value("irefMicroamps", "Reference current", "uA", INTERNAL_IREF, IREF_LEVEL);
    value("segmentMicroamps", "Pixel current", "uA");
    eachColour("segment%sMicroamps", "Pixel current", "uA");
    value("areaMicroamps", "Area colour current", "uA", AREA_BRIGHTNESS);
    eachColour("prechargeSpeed%s", "Pre-charge speed", "", PRECHARGE_SPEED);

    group = "Power";
    value("pumpVolts", "Charge pump", "V", CHARGE_PUMP);
    value("vcomhOfVcc", "Idle row level (VCOMH)", "of the supply", VCOMH);
    value("prechargeOfVcc", "Pre-charge level", "of the supply", PRECHARGE_LEVEL);
    flag("pumpOn", "DC-DC converter", "on", "off", CHARGE_PUMP);
    flag("internalVdd", "Logic supply", "internal", "external", INTERNAL_VDD);
    value("gpio0", "GPIO pin 0", "", GPIO);
    value("gpio1", "GPIO pin 1", "", GPIO_1);
    flag("lowPower", "Low-power mode", "on", "off", LOW_POWER);
    flag("powerSave", "Power saving", "on", "off", POWER_SAVE);
    value("panelMilliamps", "Estimated panel current", "mA");

    group = "Timing";
    value("timeNs", "Time", "ns");
    value("frames", "Frames scanned", "");
    value("frameRateHz", "Frame rate", "Hz");
    value("foscHz", "Oscillator", "Hz", OSCILLATOR);
    value("divide", "Clock divider", "", DIVIDE);
    value("phase1Clocks", "Discharge phase", "clocks", PHASE_1);
    value("phase2Clocks", "Pre-charge phase", "clocks", PHASE_2);
    value("secondPrechargeClocks", "Second pre-charge", "clocks", SECOND_PRECHARGE);
    value("rowClocks", "Row length", "clocks");
  }

  private void flag(
      String key, String name, String ifSet, String otherwise, Register... registers) {
    if (readout.get(key) instanceof Boolean isSet) {
      add(key, name, isSet ? ifSet : otherwise, registers);
    }
  }

  private void eachColour(String keys, String name, String unit, Register... registers) {
    for (index = 0; index < 3; index++) {
      String letter = "ABC".substring(index, index + 1);
      value(keys.replace("%s", letter), name + " " + letter, unit, registers);
    }
    index = 0;
  }

  private void value(String key, String name, String unit, Register... registers) {
    Object value = readout.get(key);
    if (value != null) {
      add(key, name.replace("page", pageNoun), worded(value, unit), registers);
    }
  }

  private static String worded(Object value, String unit) {
    if (value instanceof Long timeNs && unit.equals("ns")) {
      return Units.time(timeNs);
    }
    if (value instanceof Integer hz && unit.equals("Hz")) {
      return Units.frequency(hz);
    }
    if (value instanceof Double number) {
      return number == 0 && unit.equals("V") ? "off" : Text.decimal(number, 2) + " " + unit;
    }
    return (value + " " + unit).strip();
  }

  private void add(String key, String name, String value, Register... registers) {
    Optional<ListingEntry> setBy =
        setters == null ? Optional.empty() : setters.latest(List.of(registers), index);
    settings.add(new Setting(key, group, name, value, setBy));
  }
}
