/* exported Words */

// As in ReportRecorder.java.
const DATA_FLAG = 1 << 20;

/** Every word that reached the chip within the report, by its number in the whole input. */
class Words {
  first = 0;
  /** @type {number[]} */
  #times = [];
  /** @type {number[]} */
  #places = [];
  /** @type {number[]} */
  #values = [];
  /** How many of the words before each are data, so that any stretch is counted at once. */
  #dataBefore = [0];

  /** @param {number[]} steps for each word: the steps in time and place, and its value */
  add(steps) {
    for (let i = 0; i < steps.length; i += 3) {
      const last = this.#times.length - 1;
      this.#times.push((this.#times[last] ?? 0) + steps[i]);
      this.#places.push((this.#places[last] ?? 0) + steps[i + 1]);
      this.#values.push(steps[i + 2] % DATA_FLAG);
      this.#dataBefore.push(this.#dataBefore[last + 1] + (steps[i + 2] >= DATA_FLAG ? 1 : 0));
    }
  }

  /**
   * Undefined if it came before the report starts.
   * @param {number} number
   */
  get(number) {
    const index = number - this.first;
    if (index < 0) {
      return undefined;
    }
    const data = this.#dataBefore[index + 1] > this.#dataBefore[index];
    return { timeNs: this.#times[index], place: this.#places[index], value: this.#values[index], data };
  }

  /**
   * -1 outside the report.
   * @param {number} number
   */
  value(number) {
    const index = number - this.first;
    return index >= 0 && index < this.#values.length ? this.#values[index] : -1;
  }

  /**
   * How many words of each kind land from one time until just before another.
   * @param {number} fromNs
   * @param {number} untilNs
   */
  between(fromNs, untilNs) {
    const start = countWhile(this.#times, (timeNs) => timeNs < fromNs);
    const end = countWhile(this.#times, (timeNs) => timeNs < untilNs);
    const data = this.#dataBefore[end] - this.#dataBefore[start];
    return { data, commands: end - start - data };
  }
}
