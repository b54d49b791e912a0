import { AVRClock } from 'avr8js';

/**
 * The system clock, in the protocol's units.
 *
 * Two cycles are a whole number of nanoseconds, and every step on a bus takes an even number of cycles. So with times
 * rounded down and rates rounded up, no step seems to start before the last has ended.
 */
export class Clock extends AVRClock {
  #cpu;
  #origin;
  #crystalNanoseconds;

  /**
   * @param {import('avr8js').CPU} cpu
   * @param {number} crystalHz
   * @param {number} origin the time of cycle 0
   */
  constructor(cpu, crystalHz, origin) {
    super(cpu, crystalHz);
    this.#crystalNanoseconds = 1e9 / crystalHz;
    this.#cpu = cpu;
    this.#origin = origin;
  }

  /** Whole nanoseconds since power-on. */
  now() {
    return this.#origin + Math.floor((this.#cpu.cycles + this.cyclesDelta) * this.prescaler * this.#crystalNanoseconds);
  }

  /** @param {number} time */
  cyclesUntil(time) {
    return Math.ceil((time - this.now()) / (this.prescaler * this.#crystalNanoseconds));
  }

  /** @param {number} period in cycles */
  hertz(period) {
    return Math.ceil(this.frequency / period);
  }
}
