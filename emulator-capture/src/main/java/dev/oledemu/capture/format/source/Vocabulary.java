package dev.oledemu.capture.format.source;

import java.util.HashSet;
import java.util.Set;

/** The words by which drivers name things. */
final class Vocabulary {
  static final Set<String> COMMAND =
      words("cmd cmds command commands com comm comd comando commande inst instruction ins");
  static final Set<String> DATA = words("data dat datas dato");
  static final Set<String> WRITE =
      words("write wr send tx transmit transfer xfer put out writeto writebytes shift");
  static final Set<String> I2C = words("i2c iic twi wire smbus");
  static final Set<String> DISPLAY = words("oled ssd lcd glcd disp display screen panel sh");
  static final Set<String> ADDRESS = words("addr address adr adress add sla slave");

  /** What a call does to a display without saying in which bytes. */
  static final Set<String> DRAWING =
      words(
          "clear cls fill draw show cursor refresh update flush pixel contrast invert scroll page"
              + " column pos position flip render bitmap poweron poweroff");

  /** The first arguments of a call, which say where it goes and not what. */
  static final Set<String> HANDLE =
      union(
          I2C,
          DISPLAY,
          words(
              "self this h hspi spi dev device handle handler ctx p ptr obj me fd file client bus"
                  + " port num master inst instance io u x g default config cfg drv driver s d"));

  /** All that may be in the name of an address, if it is to be the display's. */
  static final Set<String> ADDRESS_NAME = union(ADDRESS, HANDLE, words("write w bit"));

  /** All that may be in the name of a flag or a control byte, as opposed to a command's. */
  static final Set<String> FLAG =
      union(
          COMMAND,
          DATA,
          HANDLE,
          WRITE,
          words("dc is mode type flag control ctrl byte reg stream single continue"));

  /** Calls that set the microcontroller up or poll it, even with the display in their name. */
  static final Set<String> HOUSEKEEPING =
      words(
          "gpio pin pins dma tim timer led link ack wait ready busy flag event check cs"
              + " scl sda sck sclk clk mosi din sdin select deselect unselect lock unlock transaction"
              + " read get receive recv request error err assert malloc free");

  static final Set<String> OTHER_DEVICES =
      words(
          "serial uart usart log logi loge logd logw logger logging debug eeprom adc pwm analog tone"
              + " wifi stdout stderr rcc nvic");

  /** Calls that are about something else, unless the display is in their name. */
  static final Set<String> ELSEWHERE =
      words(
          "print println printf puts parse process init begin setup config configure clock"
              + " frequency freq baud speed mode order divider enable disable open close exit"
              + " setmode setwarnings ioctl wdt random sprintf snprintf");

  static final Set<String> SET_UP =
      words("init initialize initialise initial begin start setup config");
  static final Set<String> TRAFFIC = union(COMMAND, DATA, WRITE);

  private Vocabulary() {}

  static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  @SafeVarargs
  static Set<String> union(Set<String>... sets) {
    Set<String> all = new HashSet<>();
    for (Set<String> set : sets) {
      all.addAll(set);
    }
    return Set.copyOf(all);
  }
}
