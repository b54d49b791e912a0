// Usage: node main.js esp32|esp8266|pico SCRIPT.py
// Runs a script, and speaks the protocol of ../../README.md on standard input and output.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure } from '../../common/src/endings.js';
import { installed, serve } from '../../common/src/serve.js';

/**
 * @param {string} root
 * @returns {import('./files.js').Folder}
 */
function folderAt(root) {
  return {
    list: (path) => readdirSync(join(root, path)),
    read: (path) => readFileSync(join(root, path)),
    stat: (path) => statSync(join(root, path)),
  };
}

await serve(async (outside) => {
  const [board, script] = process.argv.slice(2);
  if (!script) {
    throw new Failure('Start the MicroPython bridge as: node main.js esp32|esp8266|pico SCRIPT.py');
  }
  const { run } = await installed(import('./run.js'));
  const supplied = folderAt(fileURLToPath(new URL('../python', import.meta.url)));
  await run({ board, name: basename(script), folder: folderAt(dirname(script)) }, supplied, outside);
});
