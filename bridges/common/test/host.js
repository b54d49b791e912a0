// Stands in for oledemu in the tests.

import { Link } from '../src/link.js';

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
