import assert from 'node:assert/strict';
import { test } from 'node:test';
import { portDConfig } from 'avr8js';
import { messages, STATUS_BYTE } from '../../common/test/host.js';
import { idleUno } from './bench.js';

const { PIN, DDR, PORT } = portDConfig;
const SDA = 1 << 5;
const SCL = 1 << 6;

/** An I2C master on pins 5 and 6. It moves SDA in the same write as SCL falls, which is the hardest case. */
function master({ openDrain = true } = {}) {
  const uno = idleUno();
  const { cpu } = uno;
  /** @param {number} high */
  const set = (high) => cpu.writeData(openDrain ? DDR : PORT, openDrain ? ~high & (SDA | SCL) : high);
  /** @param {number} bit */
  function clock(bit) {
    set(bit ? SDA : 0);
    set(bit ? SDA | SCL : SCL);
    return cpu.readData(PIN) & SDA ? 1 : 0;
  }
  set(SDA | SCL);
  cpu.writeData(DDR, openDrain ? 0 : SDA | SCL);
  return {
    ...uno,
    clock,
    start: () => set(SCL),
    stop: () => (clock(0), set(SDA | SCL)),
    /** @param {number} byte */
    exchange: (byte) => [7, 6, 5, 4, 3, 2, 1, 0].reduce((read, bit) => (read << 1) | clock((byte >> bit) & 1), 0),
    acknowledged: () => clock(1) === 0,
  };
}

test('only the address of the chip, and the data after it, are acknowledged', () => {
  const bus = master();
  for (const address of [0x3d, 0x3c, 0x1e, 0x3c]) {
    bus.start();
    for (const byte of [address << 1, 0x00, 0xff, 0xa5]) {
      assert.equal(bus.exchange(byte), byte);
      assert.equal(bus.acknowledged(), address === 0x3c);
    }
    bus.stop();
  }
});

test('the chip gives bytes until the master does not acknowledge', () => {
  const bus = master();
  bus.start();
  bus.exchange(0x79);
  assert.ok(bus.acknowledged());
  assert.equal(bus.exchange(0xff), STATUS_BYTE);
  bus.clock(0);
  assert.equal(bus.exchange(0xff), STATUS_BYTE);
  bus.clock(1);
  assert.equal(bus.exchange(0xff), 0xff);
});

test('the acknowledge shows on the wire', () => {
  const bus = master();
  bus.start();
  bus.exchange(0x79);
  bus.clock(1);
  assert.deepEqual(messages(bus.sent()).slice(-5), ['pin 6 1', 'pin 6 0', 'ack? 3C', 'pin 5 0', 'pin 6 1']);
});

test('driven lines, such as those of SPI, are left alone', () => {
  const bus = master({ openDrain: false });
  bus.start();
  bus.exchange(0x78);
  assert.ok(!bus.acknowledged());
  assert.ok(messages(bus.sent()).every((message) => message.startsWith('pin ')));
});
