import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Buttons } from '../src/buttons.js';

test('a button is down from the start of a press to just before its end', () => {
  const buttons = new Buttons(() => '2 100 200\n3 150 250\n');
  assert.deepEqual(
    [99, 100, 199, 200].map((time) => buttons.isDown(2, time)),
    [false, true, true, false],
  );
  assert.deepEqual(
    [0, 100, 150, 200, 250].map((time) => buttons.nextChange(time)),
    [100, 150, 200, 250, Infinity],
  );
});

test('a line that is still being written waits for its end', () => {
  const parts = ['2 100 2', '00\n'];
  const buttons = new Buttons(() => parts.shift() ?? '');
  assert.equal(buttons.nextChange(0), Infinity);
  buttons.poll();
  assert.equal(buttons.nextChange(100), 200);
});
