package dev.oledemu.capture.format.source;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The constants of common platforms and libraries, which a snippet uses and does not define. */
final class KnownNames {
  private static final Pattern ARDUINO_BINARY = Pattern.compile("B[01]{1,8}");
  private static final Map<String, Integer> PLATFORM =
      table(
          """
          false=0 False=0 FALSE=0 None=0 NULL=0 nullptr=0 LOW=0 GPIO_PIN_RESET=0 Bit_RESET=0
          true=1 True=1 TRUE=1 HIGH=1 GPIO_PIN_SET=1 Bit_SET=1
          I2C_MASTER_WRITE=0 I2C_WRITE=0 TW_WRITE=0 I2C_MASTER_READ=1 I2C_READ=1 TW_READ=1
          portTICK_PERIOD_MS=1 portTICK_RATE_MS=1 I2C_MEMADD_SIZE_8BIT=1 I2C_MEMADD_SIZE_16BIT=2
          """);

  /** Those of Adafruit's library, after {@code SSD1306_}. */
  private static final Map<String, Integer> ADAFRUIT =
      table(
          """
          MEMORYMODE=20 COLUMNADDR=21 PAGEADDR=22 SETCONTRAST=81 CHARGEPUMP=8D SEGREMAP=A0
          DISPLAYALLON_RESUME=A4 DISPLAYALLON=A5 NORMALDISPLAY=A6 INVERTDISPLAY=A7 SETMULTIPLEX=A8
          DISPLAYOFF=AE DISPLAYON=AF COMSCANINC=C0 COMSCANDEC=C8 SETDISPLAYOFFSET=D3
          SETDISPLAYCLOCKDIV=D5 SETPRECHARGE=D9 SETCOMPINS=DA SETVCOMDETECT=DB SETLOWCOLUMN=00
          SETHIGHCOLUMN=10 SETSTARTLINE=40 EXTERNALVCC=01 SWITCHCAPVCC=02 RIGHT_HORIZONTAL_SCROLL=26
          LEFT_HORIZONTAL_SCROLL=27 VERTICAL_AND_RIGHT_HORIZONTAL_SCROLL=29
          VERTICAL_AND_LEFT_HORIZONTAL_SCROLL=2A DEACTIVATE_SCROLL=2E ACTIVATE_SCROLL=2F
          SET_VERTICAL_SCROLL_AREA=A3
          """);

  /** Those of Adafruit's library for the colour chip, after {@code SSD1331_CMD_}. */
  private static final Map<String, Integer> ADAFRUIT_COLOUR =
      table(
          """
          DRAWLINE=21 DRAWRECT=22 FILL=26 SETCOLUMN=15 SETROW=75 CONTRASTA=81 CONTRASTB=82
          CONTRASTC=83 MASTERCURRENT=87 SETREMAP=A0 STARTLINE=A1 DISPLAYOFFSET=A2 NORMALDISPLAY=A4
          DISPLAYALLON=A5 DISPLAYALLOFF=A6 INVERTDISPLAY=A7 SETMULTIPLEX=A8 SETMASTER=AD
          DISPLAYOFF=AE DISPLAYON=AF POWERMODE=B0 PRECHARGE=B1 CLOCKDIV=B3 PRECHARGEA=8A
          PRECHARGEB=8B PRECHARGEC=8C PRECHARGELEVEL=BB VCOMH=BE
          """);

  /** Those of MicroPython's driver. */
  private static final Map<String, Integer> MICROPYTHON =
      table(
          """
          SET_CONTRAST=81 SET_ENTIRE_ON=A4 SET_NORM_INV=A6 SET_DISP=AE SET_MEM_ADDR=20
          SET_COL_ADDR=21 SET_PAGE_ADDR=22 SET_DISP_START_LINE=40 SET_SEG_REMAP=A0 SET_MUX_RATIO=A8
          SET_IREF_SELECT=AD SET_COM_OUT_DIR=C0 SET_DISP_OFFSET=D3 SET_COM_PIN_CFG=DA
          SET_DISP_CLK_DIV=D5 SET_PRECHARGE=D9 SET_VCOM_DESEL=DB SET_CHARGE_PUMP=8D
          """);

  private record Driver(String author, String prefix, Map<String, Integer> names) {}

  private static final List<Driver> DRIVERS =
      List.of(
          new Driver("Adafruit", "SSD1306_", ADAFRUIT),
          new Driver("Adafruit", "SSD1331_CMD_", ADAFRUIT_COLOUR),
          new Driver("MicroPython", "", MICROPYTHON));

  private KnownNames() {}

  static Value value(String name, int line, Transcript transcript) {
    if (ARDUINO_BINARY.matcher(name).matches()) {
      return new Value.Whole(Integer.parseInt(name.substring(1), 2), line);
    }
    for (Driver driver : DRIVERS) {
      Integer opcode =
          name.startsWith(driver.prefix())
              ? driver.names().get(name.substring(driver.prefix().length()))
              : null;
      if (opcode != null) {
        transcript.remark(
            line,
            "names that are not defined have their values in " + driver.author() + "'s driver");
        return new Value.Whole(opcode, line);
      }
    }
    Integer value = PLATFORM.get(name);
    return value != null ? new Value.Whole(value, line) : Value.Unknown.named(name, line);
  }

  private static Map<String, Integer> table(String pairs) {
    return Pattern.compile("(\\w+)=(\\w+)")
        .matcher(pairs)
        .results()
        .collect(
            Collectors.toMap(pair -> pair.group(1), pair -> Integer.parseInt(pair.group(2), 16)));
  }
}
