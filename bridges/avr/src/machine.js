import { AVREEPROM, AVRWatchdog, CPU, eepromConfig, watchdogConfig } from 'avr8js';
import { Adc } from './adc.js';
import { Clock } from './clock.js';
import { Executor } from './executor.js';
import { attachSpi } from './spi.js';
import { attachTimer } from './timer.js';
import { Twi } from './twi.js';
import { attachUsarts } from './usart.js';

/**
 * What outlasts a reset.
 *
 * @typedef {object} Surroundings
 * @property {import('./boards.js').Board} board
 * @property {Uint16Array} flash
 * @property {import('avr8js').EEPROMBackend} eeprom
 * @property {import('./pins.js').Pins} pins
 * @property {import('./host.js').Host} host
 * @property {import('../../common/src/serial-monitor.js').SerialMonitor} monitor
 */

/** @typedef {Surroundings & {cpu: CPU, clock: Clock}} Parts */

// avr8js takes RAM to start here on every chip.
const REGISTER_BYTES = 0x100;
// A reset or a change of clock is noticed within this many cycles.
const SLICE_CYCLES = 4096;
// WDTCSR
const WDE = 0x08;

/** The microcontroller from one reset to the next. avr8js cannot reset its peripherals, so a reset makes another. */
export class Machine {
  #parts;
  #executor;
  #watchdog;
  #watchdogExpired = false;

  /**
   * @param {Surroundings} surroundings
   * @param {number} time
   */
  constructor(surroundings, time) {
    const { board, flash, eeprom, pins, host, monitor } = surroundings;
    const cpu = new CPU(flash, board.ramEnd + 1 - REGISTER_BYTES);
    const clock = new Clock(cpu, board.crystalHz, time);
    const parts = { ...surroundings, cpu, clock };
    host.clock = clock;
    pins.attach(cpu);
    attachSpi(parts);
    attachUsarts(parts, monitor);
    new Twi(parts);
    new Adc(parts);
    new AVREEPROM(cpu, eeprom, { ...eepromConfig, eepromReadyInterrupt: board.eepromVector });
    for (const config of board.timers) {
      attachTimer(cpu, config);
    }
    this.#watchdog = new AVRWatchdog(cpu, { ...watchdogConfig, watchdogInterrupt: board.watchdogVector }, clock);
    cpu.reset = () => {
      this.#watchdogExpired = true;
    };
    this.#parts = parts;
    this.#executor = new Executor(parts);
  }

  get cpu() {
    return this.#parts.cpu;
  }

  now() {
    return this.#parts.clock.now();
  }

  /**
   * @param {number} time
   * @returns {'running' | 'halted' | 'reset'} anything but `running` may come before the time
   */
  runUntil(time) {
    const { cpu, clock } = this.#parts;
    while (clock.now() < time) {
      this.#executor.run(Math.min(clock.cyclesUntil(time), SLICE_CYCLES));
      if (this.#watchdogExpired) {
        return 'reset';
      }
      const watchdogWillReset = this.#watchdog.enabled && cpu.data[watchdogConfig.WDTCSR] & WDE;
      if (this.#executor.isStuck() && !watchdogWillReset) {
        return 'halted';
      }
    }
    return 'running';
  }

  /** The machine after a reset, which keeps the RAM. As after the Uno's bootloader, the watchdog is off. */
  restarted() {
    const { cpu, board } = this.#parts;
    const next = new Machine(this.#parts, this.now());
    next.cpu.data.set(cpu.data.subarray(board.ramStart), board.ramStart);
    return next;
  }
}
