// Usage: node main.js uno|mega CRYSTAL_HZ FLASH.bin
// Runs a flash image, and speaks the protocol of ../../README.md on standard input and output.

import { readFileSync } from 'node:fs';
import { Failure } from '../../common/src/endings.js';
import { installed, serve } from '../../common/src/serve.js';

await serve(async (outside) => {
  const [model, crystalHz, image] = process.argv.slice(2);
  const [{ BOARDS }, { run }] = await installed(Promise.all([import('./boards.js'), import('./run.js')]));
  const board = BOARDS.get(model);
  if (!board || !image) {
    throw new Failure('Start the AVR bridge as: node main.js uno|mega CRYSTAL_HZ FLASH.bin');
  }
  run({ ...board, crystalHz: Number(crystalHz) }, readFileSync(image), outside);
});
