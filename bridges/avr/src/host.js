/** oledemu as the peripherals see it: the link, with each message stamped with the time of the running CPU. */
export class Host {
  #link;
  /** @type {Set<string>} */
  #noted = new Set();

  /** @type {{now(): number}} */
  clock = { now: () => 0 };

  /** @param {import('../../common/src/link.js').Link} link */
  constructor(link) {
    this.#link = link;
  }

  /**
   * @param {string} message
   * @param {number} delay in nanoseconds, less than a cycle
   */
  send(message, delay = 0) {
    this.#link.send(this.clock.now() + delay, message);
  }

  /** @param {string} text */
  noteOnce(text) {
    if (!this.#noted.has(text)) {
      this.#noted.add(text);
      this.#link.note(this.clock.now(), text);
    }
  }

  /** @param {number} address */
  acknowledges(address) {
    return this.#link.acknowledges(this.clock.now(), address);
  }

  readByte() {
    return this.#link.readByte(this.clock.now());
  }
}
