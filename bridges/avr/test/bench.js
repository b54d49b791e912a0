// Stands in for firmware in the tests.

import { EEPROMMemoryBackend } from 'avr8js';
import { connect } from '../../common/test/host.js';
import { Host } from '../src/host.js';
import { Machine } from '../src/machine.js';
import { Pins } from '../src/pins.js';
import { SerialMonitor } from '../../common/src/serial-monitor.js';
import { UNO } from '../src/uno.js';

/** An Uno that idles, so that a test can write its registers. */
export function idleUno() {
  const { link, lines } = connect();
  const host = new Host(link);
  const jumpToSelf = 0xcfff;
  const machine = new Machine(
    {
      board: UNO,
      flash: Uint16Array.of(jumpToSelf),
      eeprom: new EEPROMMemoryBackend(UNO.eepromBytes),
      pins: new Pins(UNO, host),
      host,
      monitor: new SerialMonitor(() => {}),
    },
    0,
  );
  return {
    cpu: machine.cpu,
    /** @param {number} nanoseconds */
    pass: (nanoseconds) => machine.runUntil(machine.now() + nanoseconds),
    sent: () => {
      link.wait(machine.now());
      return lines;
    },
  };
}
