import assert from 'node:assert/strict';
import { test } from 'node:test';
import { portBConfig, spiConfig, twiConfig } from 'avr8js';
import { messages, STATUS_BYTE } from '../../common/test/host.js';
import { idleUno } from './bench.js';

const { TWBR, TWSR, TWDR, TWCR } = twiConfig;
const TWINT = 0x80;
const [GO, START, STOP] = [0x84, 0xa4, 0x94];

/** An I2C controller at 400 kHz. */
function twi() {
  const uno = idleUno();
  const { cpu } = uno;
  cpu.writeData(TWBR, 12);
  cpu.writeData(TWSR, 0);
  /**
   * @param {number} control
   * @param {number} [byte]
   * @returns {number} the status
   */
  function step(control, byte) {
    if (byte !== undefined) {
      cpu.writeData(TWDR, byte);
    }
    cpu.writeData(TWCR, control);
    while (!(cpu.data[TWCR] & TWINT)) {
      uno.pass(1);
    }
    return cpu.data[TWSR];
  }
  return { ...uno, step };
}

test('I2C steps take their bus time, and go on after a NACK', () => {
  const { step, sent } = twi();
  assert.deepEqual([step(START), step(GO, 0x7a), step(GO, 0xaf), step(START)], [0x08, 0x20, 0x30, 0x10]);
  assert.deepEqual(sent().slice(1, -1), [
    '0 start 400000',
    '2500 ack? 3D',
    '2500 i2c 7A',
    '25000 i2c AF',
    '47500 start 400000',
  ]);
});

test('an I2C read comes from the chip, and a START waits for the STOP before it', () => {
  const { cpu, step, sent } = twi();
  assert.deepEqual([step(START), step(GO, 0x79), step(GO)], [0x08, 0x40, 0x58]);
  assert.equal(cpu.data[TWDR], STATUS_BYTE);
  cpu.writeData(TWCR, STOP);
  assert.equal(step(START), 0x08);
  assert.deepEqual(sent().slice(-4, -1), ['25000 i2c 43', '47500 stop', '50000 start 400000']);
});

test('SPI reports its mode, clock and bit order, and not its pins', () => {
  const { cpu, pass, sent } = idleUno();
  const masterLsbFirstMode1 = 0x74;
  cpu.writeData(spiConfig.SPCR, masterLsbFirstMode1);
  cpu.writeData(portBConfig.DDR, 0x2c);
  cpu.writeData(spiConfig.SPDR, 0x03);
  pass(2000);
  assert.equal(cpu.readData(spiConfig.SPDR), 0xff);
  assert.deepEqual(messages(sent()), ['pin 10 0', 'spi 4000000 1 C0']);
});
