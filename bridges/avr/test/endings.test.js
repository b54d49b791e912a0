import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Buttons } from '../../common/src/buttons.js';
import { RunOver } from '../../common/src/endings.js';
import { MEGA } from '../src/mega.js';
import { run } from '../src/run.js';
import { SerialMonitor } from '../../common/src/serial-monitor.js';
import { UNO } from '../src/uno.js';
import { connect, messages } from '../../common/test/host.js';

const NOP = 0x0000;
const SEI = 0x9478;
const SLEEP = 0x9588;
const JUMP_TO_SELF = 0xcfff;
const CALL_SELF = 0xdfff;
const JUMP_TO_0 = [0x940c, 0];
const [SMCR, WDTCSR] = [0x53, 0x60];

/**
 * LDI r16 and STS.
 *
 * @param {number} address
 * @param {number} value
 */
const store = (address, value) => [0xe000 | ((value & 0xf0) << 4) | (value & 0x0f), 0x9300, address];

for (const board of [UNO, MEGA]) {
  /** @param {(number | number[])[]} program */
  const start = (...program) => {
    const { link, lines } = connect(5);
    const image = new Uint8Array(Uint16Array.from(program.flat()).buffer);
    return {
      lines,
      finish: () => run(board, image, { link, monitor: new SerialMonitor(() => {}), buttons: new Buttons(() => '') }),
    };
  };

  test(`${board.chip}: a self-jump or sleep with interrupts off ends the run`, () => {
    for (const { lines, finish } of [start(NOP, JUMP_TO_SELF), start(store(SMCR, 1), SLEEP)]) {
      finish();
      assert.match(lines.join('\n'), /^bridge 1\n\d+ wait\?$/);
    }
  });

  test(`${board.chip}: with interrupts on, sleep lasts until the run is stopped`, () => {
    const { lines, finish } = start(store(SMCR, 1), SEI, SLEEP);
    assert.throws(finish, RunOver);
    assert.deepEqual(lines.slice(1, 3), ['10000000 wait?', '20000000 wait?']);
  });

  test(`${board.chip}: crashes are told apart`, () => {
    assert.throws(start(NOP).finish, /erased flash at 0x0002/);
    assert.throws(start(NOP, CALL_SELF).finish, /stack left RAM at 0x0002/);
  });

  test(`${board.chip}: restarts are noted once`, () => {
    const jumping = start(NOP, JUMP_TO_0);
    const bitten = start(store(WDTCSR, 0x18), store(WDTCSR, 0x08), JUMP_TO_SELF);
    assert.throws(jumping.finish, RunOver);
    assert.throws(bitten.finish, RunOver);
    assert.match(messages(jumping.lines).join('\n'), /^note .*address 0.*$/);
    assert.match(messages(bitten.lines).join('\n'), /^note The watchdog.*$/);
  });
}
