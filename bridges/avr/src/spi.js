// The SPI controller as a master. Nothing drives MISO, and nothing clocks a slave.

import { AVRSPI, spiConfig } from 'avr8js';
import { afterWrite } from './hooks.js';
import { isStopped } from './power.js';
import { hex } from '../../common/src/link.js';

const { SPCR, SPSR, SPDR } = spiConfig;
const SPE = 0x40;
const SPIF = 0x80;
const WCOL = 0x40;

/** @param {import('./machine.js').Parts} parts */
export function attachSpi({ cpu, clock, board, pins, host }) {
  const { vector, sck, mosi, miso, ss } = board.spi;
  const spi = new AVRSPI(cpu, { ...spiConfig, spiInterrupt: vector }, clock.frequency);
  const complete = () => spi.completeTransfer(0xff);

  spi.onByte = (byte) => {
    if (isStopped({ cpu, host }, 'SPI')) {
      spi.reset();
      return;
    }
    if (pins.isFloating(ss)) {
      host.noteOnce(`Pin ${ss}, SS, floats. If it goes low, SPI turns into a slave and stops. Make it an output.`);
    }
    if (!spi.isMaster) {
      host.noteOnce('SPI is on as a slave, so it sends nothing. Set MSTR in SPCR.');
      spi.reset();
      return;
    }
    if (pins.isOutput(sck) && pins.isOutput(mosi)) {
      // CPOL and CPHA, read here because avr8js's spiMode swaps them.
      const mode = (cpu.data[SPCR] >> 2) & 3;
      const sent = spi.dataOrder === 'lsbFirst' ? reversed(byte) : byte;
      host.send(`spi ${clock.hertz(spi.clockDivider)} ${mode} ${hex(sent)}`);
    } else {
      host.noteOnce(`SPI sends nothing while pin ${sck} or ${mosi} is an input. Call SPI.begin() first.`);
    }
    cpu.addClockEvent(complete, spi.transferCycles);
  };

  afterWrite(cpu, SPCR, (control) => {
    for (const pin of [sck, mosi, miso]) {
      pins.lend(pin, (control & SPE) !== 0);
    }
  });

  // The flags are read-only, but avr8js lets a write clear them.
  cpu.writeHooks[SPSR] = (value, before) => {
    cpu.data[SPSR] = (before & (SPIF | WCOL)) | (value & ~(SPIF | WCOL));
    return true;
  };

  afterWrite(cpu, SPDR, () => {
    if (cpu.data[SPSR] & WCOL) {
      host.noteOnce('An SPI byte was lost: SPDR was written while the last was still going out. Wait for SPIF first.');
    }
  });
}

/** @param {number} byte */
function reversed(byte) {
  let result = 0;
  for (let bit = 0; bit < 8; bit++) {
    result = (result << 1) | ((byte >> bit) & 1);
  }
  return result;
}
