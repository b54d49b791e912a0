// Connects a bridge to its process. Only this file, streams.js and each main.js know that they run on Node.

import { openSync } from 'node:fs';
import { Buttons } from './buttons.js';
import { Failure, RunOver } from './endings.js';
import { Link } from './link.js';
import { SerialMonitor } from './serial-monitor.js';
import { read, write } from './streams.js';

/** @typedef {{link: Link, monitor: SerialMonitor, buttons: Buttons}} Outside */

/**
 * Runs a bridge on the standard streams, and reports its failure.
 *
 * @param {(outside: Outside) => Promise<void>} bridge
 */
export async function serve(bridge) {
  // Ctrl-C reaches the whole process group. It is for oledemu, which then answers `stop`.
  process.on('SIGINT', () => {});
  const link = new Link({ read: (buffer) => read(0, buffer), write: (bytes) => write(1, bytes) });
  const monitor = new SerialMonitor((text) => write(2, Buffer.from(text)));
  try {
    await bridge({ link, monitor, buttons: new Buttons(follow(process.env.OLEDEMU_BUTTONS)) }).finally(() =>
      monitor.end(),
    );
  } catch (error) {
    if (!(error instanceof RunOver)) {
      const unforeseen = `The bridge broke down (${reason(error)}). Please report this, with the program.`;
      link.fail(error instanceof Failure ? error : new Failure(unforeseen));
      process.exitCode = 1;
    }
  }
}

/**
 * Loads the part of a bridge that needs its package from npm, so that the lack of that is told like any failure.
 *
 * @template T
 * @param {Promise<T>} loading
 */
export function installed(loading) {
  return loading.catch((error) => {
    const folder = decodeURI(new URL('../..', import.meta.url).pathname);
    throw new Failure(`The bridge cannot load (${reason(error)}). Delete ${folder} to have it installed again.`);
  });
}

/**
 * Returns a function that gives what has been added to a file.
 *
 * @param {string | undefined} path
 */
function follow(path) {
  if (path === undefined) {
    return () => '';
  }
  const descriptor = openSync(path, 'r');
  const buffer = Buffer.alloc(4096);
  return () => {
    let text = '';
    for (let count = read(descriptor, buffer); count > 0; count = read(descriptor, buffer)) {
      text += buffer.toString('latin1', 0, count);
    }
    return text;
  };
}

/** @param {unknown} error */
function reason(error) {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0];
}
