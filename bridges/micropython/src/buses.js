/** Assumed: what a call such as `i2c.writeto()` or `spi.write()` takes, besides the time of its bits. */
const CALL_NANOSECONDS = 50e3;
/**
 * Assumed: a call takes this much more for each byte, up to a limit. It stands for the drawing, whose time is not
 * counted. So the longest pause comes between two pictures, as on a board, and that is where a run is stopped.
 */
const DRAWN_BYTE_NANOSECONDS = 2e3;
const MOST_DRAWN_BYTES = 1024;
const BYTES_A_MESSAGE = 1024;

/** The I2C and SPI controllers. Each step takes the time of its clocks. */
export class Buses {
  #link;
  #clock;
  #bytesInCall = 0;
  #i2cHz = 0;
  #isAddressNext = false;
  #isAcknowledged = false;

  /**
   * @param {import('./clock.js').Clock} clock
   * @param {import('../../common/src/link.js').Link} link
   */
  constructor(clock, link) {
    this.#clock = clock;
    this.#link = link;
  }

  /** @param {number} hz */
  i2cStart(hz) {
    this.#i2cHz = hz;
    this.#isAddressNext = true;
    this.#send(`start ${hz}`, 1, hz);
  }

  /**
   * Returns how many of the bytes were acknowledged. Sending stops at the first that is not.
   *
   * @param {Uint8Array} bytes
   */
  i2cWrite(bytes) {
    if (this.#isAddressNext && bytes.length > 0) {
      this.#isAddressNext = false;
      this.#isAcknowledged = this.#link.acknowledges(this.#clock.now, bytes[0] >> 1);
    }
    if (this.#i2cHz > 0) {
      this.#sendBytes('i2c', this.#isAcknowledged ? bytes : bytes.subarray(0, 1), 9, this.#i2cHz);
    }
    return this.#isAcknowledged ? bytes.length : 0;
  }

  i2cRead() {
    const byte = this.#isAcknowledged ? this.#link.readByte(this.#clock.now) : 0xff;
    this.i2cWrite(Uint8Array.of(byte));
    return byte;
  }

  i2cStop() {
    if (this.#i2cHz > 0) {
      this.#send('stop', 1, this.#i2cHz);
    }
    this.#i2cHz = 0;
    this.#isAddressNext = this.#isAcknowledged = false;
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} hz
   * @param {number} mode
   * @param {boolean} isLowBitFirst
   */
  spiWrite(bytes, hz, mode, isLowBitFirst) {
    this.#sendBytes(`spi ${hz} ${mode}`, isLowBitFirst ? bytes.map(reversed) : bytes, 8, hz);
  }

  /** Ends a call of the script's. Nothing stays in the buffer, as the script may never call again. */
  finish() {
    const drawing = Math.min(this.#bytesInCall, MOST_DRAWN_BYTES) * DRAWN_BYTE_NANOSECONDS;
    this.#bytesInCall = 0;
    this.#link.flush();
    this.#clock.sleep(CALL_NANOSECONDS + drawing);
  }

  /**
   * @param {string} verb
   * @param {Uint8Array} bytes
   * @param {number} clocksAByte
   * @param {number} hz
   */
  #sendBytes(verb, bytes, clocksAByte, hz) {
    this.#bytesInCall += bytes.length;
    for (let start = 0; start < bytes.length; start += BYTES_A_MESSAGE) {
      const part = Buffer.from(bytes.subarray(start, start + BYTES_A_MESSAGE));
      this.#send(`${verb} ${part.toString('hex').toUpperCase()}`, part.length * clocksAByte, hz);
    }
  }

  /**
   * @param {string} message
   * @param {number} clocks
   * @param {number} hz
   */
  #send(message, clocks, hz) {
    this.#link.send(this.#clock.now, message);
    this.#clock.pass((clocks * 1e9) / hz);
  }
}

/** @param {number} byte */
function reversed(byte) {
  return parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2);
}
