import assert from 'node:assert/strict';
import { test } from 'node:test';
import { portBConfig, portCConfig, spiConfig, twiConfig } from 'avr8js';
import { Buttons } from '../../common/src/buttons.js';
import { RunOver } from '../../common/src/endings.js';
import { SerialMonitor } from '../../common/src/serial-monitor.js';
import { connect, messages } from '../../common/test/host.js';
import { run } from '../src/run.js';
import { UNO } from '../src/uno.js';
import { idleUno } from './bench.js';

const PRR = 0x64;
const SPI_MASTER = 0x50;

/**
 * The notes that an idle Uno gives after some writes to its registers.
 *
 * @param {...[number, number]} writes
 */
function notesAfter(...writes) {
  const { cpu, sent } = idleUno();
  writes.forEach(([address, value]) => cpu.writeData(address, value));
  return messages(sent())
    .filter((message) => !message.startsWith('pin'))
    .join('\n');
}

for (const crystalHz of [16e6, 8e6]) {
  test(`at ${crystalHz} Hz, a button reads low for as long as it is pressed`, () => {
    // LDI r16,4; OUT DDRB,r16; then for ever: IN r16,PIND; OUT PORTB,r16. So pin 10 follows pin 2, in 4 cycles a turn.
    const image = new Uint8Array(Uint16Array.of(0xe004, 0xb904, 0xb109, 0xb905, 0xcffd).buffer);
    const { link, lines } = connect(4);
    const presses = ['2 3000000 15000000\n'];
    const outside = { link, monitor: new SerialMonitor(() => {}), buttons: new Buttons(() => presses.pop() ?? '') };

    assert.throws(() => run({ ...UNO, crystalHz }, image, outside), RunOver);

    const edges = lines.filter((line) => line.includes('pin')).map((line) => line.split(' '));
    assert.equal(Number(edges[0][0]), Math.floor(1e9 / crystalHz));
    assert.deepEqual(
      edges.map(([time, , pin, level]) => [Math.floor(Number(time) / 1000), pin, level].join(' ')),
      ['0 10 0', '0 10 1', '3000 10 0', '15000 10 1'],
    );
  });
}

test('a pin that is written both ways but is no output is named', () => {
  const { PORT, DDR } = portBConfig;
  assert.match(notesAfter([PORT, 2], [PORT, 0]), /pinMode\(9, OUTPUT\)/);
  assert.equal(notesAfter([PORT, 2]), '');
  assert.equal(notesAfter([DDR, 2], [DDR, 0], [PORT, 2], [PORT, 0]), '');
  assert.equal(notesAfter([portCConfig.PORT, 0x30], [portCConfig.PORT, 0]), '');
});

test('a floating SS is named, but not one with a pull-up', () => {
  /** @type {[number, number][]} */
  const sending = [
    [portBConfig.DDR, 0x28],
    [spiConfig.SPCR, SPI_MASTER],
    [spiConfig.SPDR, 0xaf],
  ];
  assert.match(notesAfter(...sending), /Pin 10, SS, floats/);
  assert.equal(notesAfter([portBConfig.PORT, 4], ...sending), 'spi 4000000 0 AF');
});

test('a controller whose clock is stopped sends nothing', () => {
  assert.match(notesAfter([PRR, 0x80], [twiConfig.TWCR, 0xa4]), /^note TWI is switched off.*$/);
  assert.match(
    notesAfter([PRR, 0x04], [portBConfig.DDR, 0x2c], [spiConfig.SPCR, SPI_MASTER], [spiConfig.SPDR, 0xaf]),
    /^note SPI is switched off.*$/,
  );
});
