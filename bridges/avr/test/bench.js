// Stands in for oledemu and for firmware in the tests.

import { EEPROMMemoryBackend } from 'avr8js';
import { Host } from '../src/host.js';
import { Link } from '../src/link.js';
import { Machine } from '../src/machine.js';
import { Pins } from '../src/pins.js';
import { SerialMonitor } from '../src/serial-monitor.js';
import { UNO } from '../src/uno.js';

export const STATUS_BYTE = 0x43;

/** A link to a chip at 3C. The run is over at the given `wait?`. */
export function connect(waits = Infinity) {
  /** @type {string[]} */
  const lines = [];
  let answers = '';
  /** @param {string} line */
  function answer(line) {
    const [, verb, address] = line.split(' ');
    if (verb === 'ack?') {
      answers += address === '3C' ? 'yes\n' : 'no\n';
    } else if (verb === 'read?') {
      answers += `${STATUS_BYTE.toString(16)}\n`;
    } else if (verb === 'wait?') {
      answers += --waits > 0 ? 'go\n' : 'stop\n';
    }
  }
  const link = new Link({
    write(bytes) {
      const sent = Buffer.from(bytes).toString().split('\n').slice(0, -1);
      lines.push(...sent);
      sent.forEach(answer);
      return true;
    },
    // One byte at a time, which is the worst that a pipe can do.
    read(buffer) {
      const count = Buffer.from(answers.slice(0, 1)).copy(buffer);
      answers = answers.slice(1);
      return count;
    },
  });
  return { link, lines };
}

/**
 * The messages without their times, and without the greeting and `wait?`.
 *
 * @param {string[]} lines
 */
export function messages(lines) {
  return lines
    .slice(1)
    .map((line) => line.slice(line.indexOf(' ') + 1))
    .filter((message) => message !== 'wait?');
}

/** An Uno that idles, so that a test can write its registers. */
export function idleUno() {
  const { link, lines } = connect();
  const host = new Host(link);
  const jumpToSelf = 0xcfff;
  const machine = new Machine(
    {
      board: UNO,
      flash: Uint16Array.of(jumpToSelf),
      eeprom: new EEPROMMemoryBackend(UNO.eepromBytes),
      pins: new Pins(UNO, host),
      host,
      monitor: new SerialMonitor(() => {}),
    },
    0,
  );
  return {
    cpu: machine.cpu,
    /** @param {number} nanoseconds */
    pass: (nanoseconds) => machine.runUntil(machine.now() + nanoseconds),
    sent: () => {
      link.wait(machine.now());
      return lines;
    },
  };
}
