import { Failure, RunOver } from './endings.js';

/**
 * @typedef {object} Channel
 * @property {(buffer: Uint8Array) => number} read gives 0 once it is closed
 * @property {(bytes: Uint8Array) => boolean} write gives false once it is closed
 */

const FLUSH_BYTES = 32768;
const MAX_TEXT_LENGTH = 1000;
const DIGIT_ZERO = 0x30;
const SPACE = 0x20;
const NEWLINE = 0x0a;

/** The bridge's end of the protocol. Times are whole nanoseconds since power-on. */
export class Link {
  #channel;
  #output = Buffer.alloc(2 * FLUSH_BYTES);
  #length = 0;
  #input = Buffer.alloc(256);
  #unread = '';
  #time = 0;
  #waitsOutstanding = 0;
  /** @type {Map<number, boolean>} */
  #acknowledged = new Map();

  /** @param {Channel} channel */
  constructor(channel) {
    this.#channel = channel;
    this.#length = this.#output.write('bridge 1\n');
  }

  /**
   * Fast bit-banging sends millions of these a second, so no string is built.
   *
   * @param {number} time
   * @param {string} message in ASCII
   */
  send(time, message) {
    this.#begin(time);
    const output = this.#output;
    let length = this.#length;
    for (let i = 0; i < message.length; i++) {
      output[length++] = message.charCodeAt(i);
    }
    output[length++] = NEWLINE;
    this.#length = length;
    if (length >= FLUSH_BYTES) {
      this.flush();
    }
  }

  /** Hands over what has been sent so far, for a program that may not come back to the bridge. */
  flush() {
    if (!this.#tryFlush()) {
      throw new RunOver();
    }
  }

  /**
   * @param {number} time
   * @param {string} text
   */
  note(time, text) {
    this.#sendText(time, `note ${text}`);
  }

  /** @param {Failure} failure */
  fail({ time, message }) {
    this.#sendText(time, `fail ${message}`);
  }

  /**
   * @param {number} time
   * @param {number} address of 7 bits
   */
  acknowledges(time, address) {
    let acknowledged = this.#acknowledged.get(address);
    if (acknowledged === undefined) {
      acknowledged = this.#ask(time, `ack? ${hex(address)}`, /^(yes|no)$/) === 'yes';
      this.#acknowledged.set(address, acknowledged);
    }
    return acknowledged;
  }

  /** @param {number} time */
  readByte(time) {
    return parseInt(this.#ask(time, 'read?', /^[0-9a-f]{1,2}$/i), 16);
  }

  /**
   * Lets time pass on the panel. The answer is left for the next call, so that both processes work at once.
   *
   * @param {number} time
   */
  wait(time) {
    this.send(time, 'wait?');
    this.flush();
    this.collectWait();
    this.#waitsOutstanding++;
  }

  /** Blocks until the last `wait?` is answered. */
  collectWait() {
    for (; this.#waitsOutstanding > 0; this.#waitsOutstanding--) {
      if (this.#answer(/^(go|stop)$/) === 'stop') {
        throw new RunOver();
      }
    }
  }

  /**
   * @param {number} time
   * @param {string} question
   * @param {RegExp} form
   */
  #ask(time, question, form) {
    this.send(time, question);
    this.flush();
    this.collectWait();
    return this.#answer(form);
  }

  /** @param {RegExp} form */
  #answer(form) {
    while (!this.#unread.includes('\n')) {
      const count = this.#channel.read(this.#input);
      if (count === 0) {
        throw new RunOver();
      }
      this.#unread += this.#input.toString('latin1', 0, count);
    }
    const end = this.#unread.indexOf('\n');
    const answer = this.#unread.slice(0, end).trim();
    this.#unread = this.#unread.slice(end + 1);
    if (!form.test(answer)) {
      throw new Failure(`The bridge got the answer "${answer}", which does not fit. Start it with oledemu run.`);
    }
    return answer;
  }

  /**
   * Sends at once, as someone is reading. It does not throw, as it serves to report failures.
   *
   * @param {number} time
   * @param {string} message
   */
  #sendText(time, message) {
    this.#begin(time);
    const line = message.slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, ' ');
    this.#length += this.#output.write(`${line}\n`, this.#length);
    this.#tryFlush();
  }

  /** @param {number} time */
  #begin(time) {
    this.#time = Math.max(this.#time, time);
    // Each half fits a small integer, which divides much faster than the whole.
    const seconds = Math.floor(this.#time / 1e9) | 0;
    const nanoseconds = (this.#time - seconds * 1e9) | 0;
    if (seconds > 0) {
      this.#putDigits(seconds, digitCount(seconds));
    }
    this.#putDigits(nanoseconds, seconds > 0 ? 9 : digitCount(nanoseconds));
    this.#output[this.#length++] = SPACE;
  }

  /**
   * @param {number} value
   * @param {number} count
   */
  #putDigits(value, count) {
    const output = this.#output;
    const start = this.#length;
    for (let i = start + count - 1; i >= start; i--) {
      output[i] = DIGIT_ZERO + (value % 10);
      value = (value / 10) | 0;
    }
    this.#length += count;
  }

  #tryFlush() {
    const bytes = this.#output.subarray(0, this.#length);
    this.#length = 0;
    return this.#channel.write(bytes);
  }
}

/** @param {number} value */
function digitCount(value) {
  let count = 1;
  for (let limit = 10; limit <= value; limit *= 10) {
    count++;
  }
  return count;
}

/** @param {number} value */
export function hex(value) {
  return value.toString(16).toUpperCase().padStart(2, '0');
}
