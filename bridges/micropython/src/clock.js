const WAIT_NANOSECONDS = 10e6;

/** Assumed: the time of a call such as `pin.value()` or `ticks_ms()`, and of one pass of a `while` loop. */
export const STEP_NANOSECONDS = 10e3;

/** Emulated time in nanoseconds, and the Python handlers that fall due in it. */
export class Clock {
  now = 0;
  /** Called at each moment at which a button may have moved. */
  onButtons = () => {};

  #link;
  #buttons;
  #nextWait = 0;
  #nextEvent = 0;
  /** @type {Map<number, {due: number, period: number, handler: () => void}>} */
  #timers = new Map();
  /** @type {Set<() => void>} */
  #scheduled = new Set();
  #inHandler = false;

  /** @param {import('../../common/src/serve.js').Outside} outside */
  constructor({ link, buttons }) {
    this.#link = link;
    this.#buttons = buttons;
  }

  /**
   * Lets time pass in the middle of a call, where no handler may run.
   *
   * @param {number} duration
   */
  pass(duration) {
    const end = this.now + Math.ceil(duration);
    while (this.#nextEvent <= end) {
      this.now = this.#nextEvent;
      this.#takeEvents();
    }
    this.now = end;
  }

  /**
   * Lets time pass, and runs each handler as it falls due.
   *
   * @param {number} duration
   */
  sleep(duration) {
    const end = this.now + duration;
    do {
      this.#runHandlers();
      this.pass(Math.max(0, Math.min(end, this.#nextEvent) - this.now));
    } while (this.now < end);
    this.#runHandlers();
  }

  /** @param {() => void} handler */
  schedule(handler) {
    this.#scheduled.add(handler);
  }

  /**
   * @param {number} id
   * @param {number} seconds
   * @param {boolean} repeats
   * @param {(() => void) | null} handler null stops the timer
   */
  setTimer(id, seconds, repeats, handler) {
    this.#timers.delete(id);
    if (handler) {
      const delay = Math.max(Math.round(seconds * 1e9), STEP_NANOSECONDS);
      this.#timers.set(id, { due: this.now + delay, period: repeats ? delay : 0, handler });
      this.#nextEvent = Math.min(this.#nextEvent, this.now + delay);
    }
  }

  /** How many handlers are yet to run. */
  countHandlers() {
    return this.#timers.size + this.#scheduled.size;
  }

  #takeEvents() {
    if (this.now >= this.#nextWait) {
      this.#link.wait(this.now);
      this.#buttons.poll();
      this.#nextWait += WAIT_NANOSECONDS;
    }
    this.onButtons();
    this.#nextEvent = Math.min(this.#nextWait, this.#buttons.nextChange(this.now));
    for (const [id, timer] of this.#timers) {
      if (timer.due <= this.now) {
        this.schedule(timer.handler);
        timer.due += timer.period || Infinity;
      }
      if (timer.due === Infinity) {
        this.#timers.delete(id);
      }
      this.#nextEvent = Math.min(this.#nextEvent, timer.due);
    }
  }

  /** As in MicroPython's scheduler, one handler never interrupts another. */
  #runHandlers() {
    if (this.#scheduled.size > 0 && !this.#inHandler) {
      const handlers = [...this.#scheduled];
      this.#scheduled.clear();
      this.#inHandler = true;
      handlers.forEach((handler) => handler());
      this.#inHandler = false;
    }
  }
}
