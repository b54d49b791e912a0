/* exported Changes */

const MOST_KEY_STATES = 200;

/**
 * Timed changes to a state. Key states are kept on the way, so that any moment is near one.
 * @template State
 * @template {{timeNs: number}} Change
 */
class Changes {
  /**
   * @param {Change[]} changes
   * @param {State} initial
   * @param {(state: State, change: Change) => void} apply
   * @param {number} [leastInterval] the fewest changes between key states, which keeps large states few
   */
  constructor(changes, initial, apply, leastInterval = 1) {
    this.changes = changes;
    this.apply = apply;
    this.interval = Math.max(leastInterval, Math.ceil((changes.length + 1) / MOST_KEY_STATES));
    this.keys = [structuredClone(initial)];
    changes.forEach((change, index) => {
      apply(initial, change);
      if ((index + 1) % this.interval === 0) {
        this.keys.push(structuredClone(initial));
      }
    });
  }

  /** @param {number} timeNs */
  at(timeNs) {
    const count = countUpTo(this.changes, timeNs);
    const key = Math.floor(count / this.interval);
    const state = structuredClone(this.keys[key]);
    for (let i = key * this.interval; i < count; i++) {
      this.apply(state, this.changes[i]);
    }
    return state;
  }
}
