import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SerialMonitor } from '../src/serial-monitor.js';

/** @param {string | number[]} sent */
function shown(sent) {
  let text = '';
  const monitor = new SerialMonitor((more) => (text += more));
  for (const byte of typeof sent === 'string' ? Buffer.from(sent) : sent) {
    monitor.receive(byte);
    monitor.flush();
  }
  monitor.end();
  return text;
}

test('text passes, even when a flush splits a character', () => {
  assert.equal(shown('21 °C\t✓\r\n'), '21 °C\t✓\r\n');
});

test('controls and direction marks are spelled out', () => {
  assert.equal(shown('\x1b[2J\0\x7f\x9b\u202e\n'), '\\u001B[2J\\u0000\\u007F\\u009B\\u202E\n');
});

test('bytes that are not UTF-8 are replaced', () => {
  assert.equal(shown([0x9b, 0x41, 0xe2]), '\ufffdA\ufffd\n');
});

test('an unfinished line is ended, and silence is left alone', () => {
  assert.equal(shown('a'), 'a\n');
  assert.equal(shown(''), '');
});
