/* exported Stretch */

const SHORTEST_STRETCH_NS = 1000;

/** The part of the recording that the timeline shows. Shares run from 0 at its left to 1 at its right. */
class Stretch {
  /**
   * @param {Subject} subject
   * @param {() => void} changed
   */
  constructor({ fromNs, toNs }, changed) {
    this.earliestNs = fromNs;
    this.wholeNs = Math.max(1, toNs - fromNs);
    this.startNs = fromNs;
    this.lengthNs = this.wholeNs;
    this.changed = changed;
  }

  get isWhole() {
    return this.lengthNs >= this.wholeNs;
  }

  /** @param {number} timeNs */
  shareOf(timeNs) {
    return (timeNs - this.startNs) / this.lengthNs;
  }

  /** @param {number} share */
  timeAt(share) {
    return this.startNs + share * this.lengthNs;
  }

  /** @param {number} timeNs */
  holds(timeNs) {
    return timeNs >= this.startNs && timeNs <= this.startNs + this.lengthNs;
  }

  /**
   * @param {number} startNs
   * @param {number} lengthNs
   */
  set(startNs, lengthNs) {
    this.lengthNs = this.#allowed(lengthNs);
    this.startNs = clamp(Math.round(startNs), this.earliestNs, this.earliestNs + this.wholeNs - this.lengthNs);
    this.changed();
  }

  showWhole() {
    this.set(this.earliestNs, this.wholeNs);
  }

  /**
   * @param {number} factor above 1 to zoom in
   * @param {number} share the place that stays where it is
   */
  zoom(factor, share) {
    const lengthNs = this.#allowed(this.lengthNs / factor);
    this.set(this.timeAt(share) - share * lengthNs, lengthNs);
  }

  /** @param {number} share */
  pan(share) {
    this.set(this.timeAt(share), this.lengthNs);
  }

  /** @param {number} timeNs */
  reveal(timeNs) {
    if (!this.holds(timeNs)) {
      this.pan(this.shareOf(timeNs) - 0.5);
    }
  }

  /** @param {number} lengthNs */
  #allowed(lengthNs) {
    return Math.min(this.wholeNs, Math.max(SHORTEST_STRETCH_NS, Math.round(lengthNs)));
  }
}
