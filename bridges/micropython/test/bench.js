// Runs scripts in this process, with a stand-in for oledemu.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { Buttons } from '../../common/src/buttons.js';
import { Failure, RunOver } from '../../common/src/endings.js';
import { SerialMonitor } from '../../common/src/serial-monitor.js';
import { connect, messages } from '../../common/test/host.js';
import { run } from '../src/run.js';

/** @param {string} path */
const supplied = (path) => new URL(`../python${path}`, import.meta.url);

/** @type {import('../src/files.js').Folder} */
const SUPPLIED = {
  list: (path) => readdirSync(supplied(path)),
  read: (path) => readFileSync(supplied(path)),
  stat: (path) => statSync(supplied(path)),
};

/**
 * Runs main.py for a second at most.
 *
 * @param {string | Buffer} code
 * @param {{board?: string, presses?: string, files?: Record<string, string | Buffer>}} options
 */
export async function bench(code, { board = 'esp32', presses = '', files = {} } = {}) {
  const all = new Map(Object.entries({ ...files, '/main.py': code }).map(([path, text]) => [path, Buffer.from(text)]));
  /** @type {string[]} */
  const read = [];
  /** @param {string} path */
  const list = (path) =>
    [...all.keys()].filter((each) => each.startsWith(path)).map((each) => each.slice(path.length).split('/')[0]);
  /** @type {import('../src/files.js').Folder} */
  const folder = {
    list,
    read(path) {
      read.push(path);
      return all.get(path) ?? Buffer.of();
    },
    stat: (path) => ({
      size: all.get(path)?.length ?? 0,
      isFile: () => all.has(path),
      isDirectory: () => list(`${path}/`).length > 0,
    }),
  };
  const { link, lines } = connect(100);
  const unread = [presses];
  let printed = '';
  let failure = '';
  const monitor = new SerialMonitor((text) => (printed += text));
  const realNow = Date.now.bind(Date);
  try {
    await run({ board, name: 'main.py', folder }, SUPPLIED, {
      link,
      monitor,
      buttons: new Buttons(() => unread.pop() ?? ''),
    });
  } catch (error) {
    if (error instanceof Failure) {
      failure = error.message;
    } else if (!(error instanceof RunOver)) {
      throw error;
    }
  } finally {
    Date.now = realNow;
  }
  return { printed, failure, read, lines, sent: messages(lines).filter((each) => !each.includes('?')) };
}
