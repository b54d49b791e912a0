import { EEPROMMemoryBackend } from 'avr8js';
import { Failure } from '../../common/src/endings.js';
import { Host } from './host.js';
import { Machine } from './machine.js';
import { Pins } from './pins.js';

const WAIT_NANOSECONDS = 10e6;

/**
 * Runs firmware until it halts. Any other ending is thrown.
 *
 * @param {import('./boards.js').Board} board
 * @param {Uint8Array} image
 * @param {import('../../common/src/serve.js').Outside} outside
 */
export function run(board, image, { link, monitor, buttons }) {
  const host = new Host(link);
  const eeprom = new EEPROMMemoryBackend(board.eepromBytes);
  const pins = new Pins(board, host);
  let machine = new Machine({ board, flash: program(board, image), eeprom, pins, host, monitor }, 0);
  let state;
  do {
    const now = machine.now();
    const nextWait = (Math.floor(now / WAIT_NANOSECONDS) + 1) * WAIT_NANOSECONDS;
    buttons.poll();
    pins.press((pin) => buttons.isDown(pin, now));
    state = machine.runUntil(Math.min(nextWait, buttons.nextChange(now)));
    monitor.flush();
    if (state === 'reset') {
      host.noteOnce('The watchdog restarted the firmware. If that is not meant, call wdt_reset() more often.');
      machine = machine.restarted();
    } else if (state === 'halted') {
      monitor.end();
    }
    link.wait(machine.now());
  } while (state !== 'halted');
  link.collectWait();
}

/**
 * @param {import('./boards.js').Board} board
 * @param {Uint8Array} image
 */
function program({ chip, flashBytes }, image) {
  if (image.length > flashBytes) {
    throw new Failure(`The firmware has ${image.length} bytes, and the ${chip} holds ${flashBytes}. Check the board.`);
  }
  const flash = new Uint8Array(flashBytes).fill(0xff);
  flash.set(image);
  return new Uint16Array(flash.buffer);
}
