// Usage: node main.js uno|mega FLASH.bin
// Runs a flash image, and speaks the protocol of ../../README.md on standard input and output.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Failure, RunOver } from './endings.js';
import { Link } from './link.js';
import { SerialMonitor } from './serial-monitor.js';
import { read, write } from './streams.js';

// Ctrl-C reaches the whole process group. It is for oledemu, which then answers `stop`.
process.on('SIGINT', () => {});

const link = new Link({ read: (buffer) => read(0, buffer), write: (bytes) => write(1, bytes) });
const monitor = new SerialMonitor((text) => write(2, Buffer.from(text)));

/** @param {string[]} args */
async function runFirmware(args) {
  // These need avr8js. Loading them late lets its absence be reported like any other failure.
  const [{ BOARDS }, { run }] = await Promise.all([import('./boards.js'), import('./run.js')]).catch((error) => {
    throw new Failure(`The AVR bridge cannot load (${reason(error)}). Delete ${folder()} to have it installed again.`);
  });
  const board = BOARDS.get(args[0]);
  if (!board || args.length !== 2) {
    throw new Failure('Start the AVR bridge as: node main.js uno|mega FLASH.bin');
  }
  run(board, readImage(args[1]), link, monitor);
}

/** @param {string} path */
function readImage(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Failure(`The flash image cannot be read (${reason(error)}). Check its path.`);
  }
}

function folder() {
  return fileURLToPath(new URL('..', import.meta.url));
}

/** @param {unknown} error */
function reason(error) {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0];
}

try {
  await runFirmware(process.argv.slice(2)).finally(() => monitor.end());
} catch (error) {
  if (!(error instanceof RunOver)) {
    link.fail(
      error instanceof Failure
        ? error
        : new Failure(`The AVR bridge broke down (${reason(error)}). Please report this, with the firmware.`),
    );
    process.exitCode = 1;
  }
}
