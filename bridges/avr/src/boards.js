import { MEGA } from './mega.js';
import { UNO } from './uno.js';

/**
 * What differs between boards. Pins are Arduino's numbers. A vector is the address of its entry, in words.
 *
 * @typedef {object} Board
 * @property {string} chip
 * @property {number} crystalHz
 * @property {number} flashBytes
 * @property {number} ramStart
 * @property {number} ramEnd the last address
 * @property {number} eepromBytes
 * @property {string[]} pins the port and bit of each pin, such as `B5`
 * @property {Record<string, import('avr8js').AVRPortConfig>} ports by letter
 * @property {import('avr8js').AVRTimerConfig[]} timers
 * @property {Usart[]} usarts
 * @property {import('avr8js').ADCConfig} adc
 * @property {{vector: number, sck: number, mosi: number, miso: number, ss: number}} spi
 * @property {{vector: number, sda: number, scl: number}} twi
 * @property {number} eepromVector
 * @property {number} watchdogVector
 */

/** @typedef {{config: typeof import('avr8js').usart0Config, rx: number, tx: number}} Usart */

export const BOARDS = new Map([
  ['uno', UNO],
  ['mega', MEGA],
]);
