import { STEP_NANOSECONDS } from './clock.js';

/** One pin, however many `Pin` objects the script makes for it. */
class Pin {
  isOutput = false;
  isPulledDown = false;
  latch = 0;
  /** The level that oledemu last heard of. */
  reported = 1;
  wasOutput = false;
  /** @type {Set<number>} */
  levelsLost = new Set();
  isPressed = false;
  /** The handlers of an edge to low, and to high. @type {((() => void) | null)[]} */
  handlers = [];

  /** An input rests high, unless its pull-down is on. A button gives it the other level. */
  level() {
    return this.isOutput ? this.latch : Number(this.isPressed === this.isPulledDown);
  }
}

/** The board's pins, by their GPIO numbers. */
export class Pins {
  #link;
  #clock;
  /** @type {Pin[]} */
  #pins;

  /**
   * @param {number} count
   * @param {import('./clock.js').Clock} clock
   * @param {import('../../common/src/serve.js').Outside} outside
   */
  constructor(count, clock, { link, buttons }) {
    this.#link = link;
    this.#clock = clock;
    this.#pins = Array.from({ length: count }, () => new Pin());
    clock.onButtons = () => this.#pins.forEach((pin, number) => this.#press(pin, buttons.isDown(number, clock.now)));
  }

  /**
   * An open-drain pin is an output too, as nothing else pulls its line low.
   *
   * @param {number} number
   * @param {boolean | null} isOutput null leaves it as it is, here and below
   * @param {boolean | null} isPulledDown
   * @param {number | null} level
   */
  configure(number, isOutput, isPulledDown, level) {
    const pin = this.#pins[number];
    pin.isOutput = isOutput ?? pin.isOutput;
    pin.wasOutput ||= pin.isOutput;
    pin.isPulledDown = isPulledDown ?? pin.isPulledDown;
    pin.latch = level ?? pin.latch;
    this.#drive(number);
  }

  /**
   * @param {number} number
   * @param {number} level
   */
  write(number, level) {
    const pin = this.#pins[number];
    pin.latch = level;
    if (!pin.wasOutput && pin.levelsLost.size < 2 && pin.levelsLost.add(level).size === 2) {
      const cure = `make it with Pin(${number}, Pin.OUT)`;
      this.#link.note(
        this.#clock.now,
        `pin ${number} is set high and low, but is an input and drives nothing; ${cure}`,
      );
    }
    this.#drive(number);
  }

  /** @param {number} number */
  read(number) {
    this.#clock.sleep(STEP_NANOSECONDS);
    return this.#pins[number].level();
  }

  /** @param {number} number */
  toggle(number) {
    this.write(number, 1 - this.#pins[number].latch);
  }

  /**
   * @param {number} number
   * @param {Pin['handlers']} handlers
   */
  watch(number, ...handlers) {
    this.#pins[number].handlers = handlers;
  }

  countWatched() {
    return this.#pins.filter((pin) => pin.handlers.some(Boolean)).length;
  }

  /** @param {number} number */
  #drive(number) {
    const pin = this.#pins[number];
    const level = pin.isOutput ? pin.latch : 1;
    if (level !== pin.reported) {
      pin.reported = level;
      this.#link.send(this.#clock.now, `pin ${number} ${level}`);
      this.#link.flush();
    }
    this.#clock.sleep(STEP_NANOSECONDS);
  }

  /**
   * @param {Pin} pin
   * @param {boolean} isPressed
   */
  #press(pin, isPressed) {
    const before = pin.level();
    pin.isPressed = isPressed;
    const handler = pin.handlers[pin.level()];
    if (handler && pin.level() !== before) {
      this.#clock.schedule(handler);
    }
  }
}
