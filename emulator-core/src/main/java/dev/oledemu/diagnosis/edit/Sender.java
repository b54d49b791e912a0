package dev.oledemu.diagnosis.edit;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/**
 * Puts words back on the bus. On I2C it keeps the driver's own transfers and control bytes for as
 * long as they suit the words, and adds others where they do not.
 */
final class Sender {
  private static final long NONE = -1;

  private final Editor editor;
  private final Traffic out;
  private int address;
  private int control;

  /** The driver's START and control byte, which wait to see whether any word is left for them. */
  private long startNs = NONE;

  private long controlNs = NONE;
  private boolean skipped;
  private boolean open;
  private boolean streaming;
  private boolean streamIsData;
  private long words;

  Sender(Editor editor) {
    this.editor = editor;
    this.out = editor.out;
    this.address =
        editor.link.address() == I2c.EITHER_ADDRESS ? I2c.ADDRESS_LOW : editor.link.address();
  }

  /** The number of the next word. */
  long words() {
    return words;
  }

  void offerStart(long timeNs, int ownAddress) {
    startNs = timeNs;
    skipped = false;
    address = ownAddress;
  }

  void offerControl(long timeNs, int value) {
    controlNs = timeNs;
    control = value;
  }

  /** Sends a word in the place of one that landed at this time. */
  void send(long timeNs, boolean data, int word) {
    frame(data);
    put(editor.at(timeNs), data, word);
  }

  /** Sends one more word. */
  void add(boolean data, int word) {
    frame(data);
    put(editor.added(), data, word);
  }

  /** Sends data words of 0, ahead of any transfer that the driver has only just started. */
  void addBlanks(long count) {
    long waitingStartNs = startNs;
    long waitingControlNs = controlNs;
    startNs = NONE;
    controlNs = NONE;
    for (long i = 0; i < count; i++) {
      add(true, 0);
    }
    if (waitingStartNs != NONE) {
      close();
      startNs = waitingStartNs;
      controlNs = waitingControlNs;
    }
  }

  /** Forgets the framing of a word that is left out. */
  void skip() {
    controlNs = NONE;
    skipped = true;
  }

  /** Ends the driver's transfer, with whatever it had that no word followed. */
  void stop(long timeNs) {
    if (startNs != NONE && !skipped) {
      out.i2cStart(editor.at(startNs), address);
      open = true;
    }
    if (controlNs != NONE && open && !streaming) {
      out.i2cWrite(editor.at(controlNs), control);
    }
    startNs = NONE;
    controlNs = NONE;
    if (open) {
      editor.at(timeNs);
    }
    close();
  }

  void close() {
    if (open) {
      out.i2cStop(editor.latestNs());
    }
    open = false;
    streaming = false;
  }

  private void frame(boolean data) {
    if (editor.link.bus() != Bus.I2C || (streaming && streamIsData == data)) {
      return;
    }
    if (streaming) {
      close();
    }
    if (!open) {
      out.i2cStart(startNs == NONE ? editor.added() : editor.at(startNs), address);
      startNs = NONE;
      open = true;
    }
    boolean suits = ((control & I2c.DATA) != 0) == data;
    int value = suits ? control : I2c.streamOf(data);
    out.i2cWrite(suits && controlNs != NONE ? editor.at(controlNs) : editor.added(), value);
    controlNs = NONE;
    streaming = (value & I2c.CONTINUATION) == 0;
    streamIsData = data;
  }

  private void put(long timeNs, boolean data, int word) {
    words++;
    if (editor.link.bus() == Bus.I2C) {
      out.i2cWrite(timeNs, word);
    } else {
      out.write(timeNs, data, word);
    }
  }
}
