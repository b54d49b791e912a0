import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RunOver } from '../src/endings.js';
import { Link } from '../src/link.js';
import { connect, messages, STATUS_BYTE } from './host.js';

test('times are written in full, and never decrease', () => {
  const { link, lines } = connect();
  const times = [0, 9, 10, 999_999_999, 1e9, 1e9 + 62, 86_400e9 + 1];
  times.forEach((time) => link.send(time, 'stop'));
  link.wait(5);
  assert.deepEqual(lines, ['bridge 1', ...times.map((time) => `${time} stop`), '86400000000001 wait?']);
});

test('an address is asked about once', () => {
  const { link, lines } = connect();
  const answers = [0x3c, 0x08, 0x3c, 0x08].map((address) => link.acknowledges(0, address));
  assert.deepEqual(answers, [true, false, true, false]);
  assert.deepEqual(messages(lines), ['ack? 3C', 'ack? 08']);
});

test('the answer to wait? is left outstanding, and is not taken for a later one', () => {
  const { link } = connect(2);
  link.wait(1);
  assert.equal(link.readByte(2), STATUS_BYTE);
  link.wait(3);
  assert.throws(() => link.wait(4), RunOver);
});

test('the run is over when either stream closes', () => {
  assert.throws(() => new Link({ read: () => 0, write: () => true }).readByte(0), RunOver);
  assert.throws(() => new Link({ read: () => 0, write: () => false }).wait(0), RunOver);
});
