/** @typedef {{acknowledges(address: number): boolean, readByte(): number}} Chip */

const ACKNOWLEDGE_SLOT = 8;

/**
 * Plays the chip's part in bit-banged I2C, on whichever two pins carry it.
 *
 * Every pair of pins is followed as if it were SCL and SDA. All of it is done as a clock falls, since that is when a
 * chip moves SDA: the other pin either moved while the clock was high, which is a START or a STOP, or held a bit.
 */
export class Responder {
  #chip;
  /** @type {Line[]} the lines that have ever moved */
  #lines = [];
  /** @type {(Line | undefined)[]} */
  #byPin = [];

  /** @param {Chip} chip */
  constructor(chip) {
    this.#chip = chip;
  }

  /**
   * Follows an edge. Of edges at one moment, give the falling ones first.
   *
   * @param {number} pin
   * @param {boolean} high
   * @param {number} moment grows with time
   */
  edge(pin, high, moment) {
    const line = this.#byPin[pin] ?? this.#add(pin);
    if (!high) {
      for (const data of this.#lines) {
        if (data !== line) {
          data.clockFell(line, moment, this.#chip);
        }
      }
    }
    line.move(high, moment);
  }

  /**
   * Whether the chip now holds a pin low. Ask only about pins that the firmware has released, so that other traffic
   * which happens to look like I2C never reaches the chip.
   *
   * @param {number} pin
   */
  pulls(pin) {
    return this.#byPin[pin]?.transfers.some((transfer) => transfer?.pulls()) ?? false;
  }

  /** @param {number} pin */
  #add(pin) {
    const line = new Line(this.#lines.length);
    this.#lines.push(line);
    this.#byPin[pin] = line;
    return line;
  }
}

class Line {
  high = true;
  movedAt = -1;
  /** @type {(Transfer | undefined)[]} those that have this line as SDA, by the index of their SCL */
  transfers = [];

  /** @param {number} index */
  constructor(index) {
    this.index = index;
  }

  /**
   * @param {boolean} high
   * @param {number} moment
   */
  move(high, moment) {
    this.high = high;
    this.movedAt = moment;
  }

  /**
   * @param {Line} clock
   * @param {number} moment
   * @param {Chip} chip
   */
  clockFell(clock, moment, chip) {
    // A fall along with the clock's counts as after it, whichever of the two is given first.
    const fellTogether = this.movedAt === moment;
    if (!fellTogether && this.movedAt > clock.movedAt) {
      this.transfers[clock.index] = this.high ? undefined : new Transfer(chip);
    } else if (this.transfers[clock.index]?.endSlot(this.high || fellTogether) === false) {
      this.transfers[clock.index] = undefined;
    }
  }
}

/** What follows one START. */
class Transfer {
  #chip;
  /** @type {'address' | 'write' | 'read'} */
  #phase = 'address';
  #slot = 0;
  /** With R/W# in bit 0. */
  #addressByte = 0;
  /** @type {number | undefined} */
  #readByte = undefined;

  /** @param {Chip} chip */
  constructor(chip) {
    this.#chip = chip;
  }

  /**
   * @param {boolean} high the level of SDA in the slot
   * @returns {boolean} whether the transfer goes on
   */
  endSlot(high) {
    if (this.#slot < ACKNOWLEDGE_SLOT) {
      if (this.#phase === 'address') {
        this.#addressByte = (this.#addressByte << 1) | Number(high);
      }
      this.#slot++;
      return true;
    }
    const lastRead = this.#phase === 'read' && high;
    this.#phase = this.#addressByte & 1 ? 'read' : 'write';
    this.#slot = 0;
    this.#readByte = undefined;
    return !lastRead;
  }

  pulls() {
    const reading = this.#phase === 'read';
    const chipsTurn = reading ? this.#slot < ACKNOWLEDGE_SLOT : this.#slot === ACKNOWLEDGE_SLOT;
    if (!chipsTurn || !this.#chip.acknowledges(this.#addressByte >> 1)) {
      return false;
    }
    if (!reading) {
      return true;
    }
    this.#readByte ??= this.#chip.readByte();
    return (this.#readByte & (0x80 >> this.#slot)) === 0;
  }
}
