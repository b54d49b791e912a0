/** The presses of buttons, as oledemu lists them: a line of `PIN FROM UNTIL` for each. */
export class Buttons {
  #readMore;
  #partial = '';
  /** @type {{pin: number, from: number, until: number}[]} */
  #presses = [];

  /** @param {() => string} readMore gives what has been added to the list since the last call */
  constructor(readMore) {
    this.#readMore = readMore;
    this.poll();
  }

  /** Takes the presses that the user has made meanwhile. Call it with each `wait?`. */
  poll() {
    const lines = (this.#partial + this.#readMore()).split('\n');
    this.#partial = lines.pop() ?? '';
    for (const [pin, from, until] of lines.map((line) => line.split(' ').map(Number))) {
      this.#presses.push({ pin, from, until });
    }
  }

  /**
   * @param {number} pin
   * @param {number} time
   */
  isDown(pin, time) {
    return this.#presses.some((press) => press.pin === pin && press.from <= time && time < press.until);
  }

  /**
   * The first time after this one at which a button goes down or up, or Infinity.
   *
   * @param {number} time
   */
  nextChange(time) {
    let next = Infinity;
    for (const { from, until } of this.#presses) {
      next = Math.min(next, from > time ? from : until > time ? until : Infinity);
    }
    return next;
  }
}
