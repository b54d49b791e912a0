// The serial ports. The first goes to the user and the others nowhere; none ever receives.

import { AVRUSART } from 'avr8js';
import { afterWrite } from './hooks.js';

// UCSRnA
const TXC = 0x40;
const UDRE = 0x20;
// UCSRnB
const RXEN = 0x10;
const TXEN = 0x08;
// UCSRnC: both bits are set in master SPI mode.
const UMSEL = 0xc0;

/**
 * @param {import('./machine.js').Parts} parts
 * @param {import('../../common/src/serial-monitor.js').SerialMonitor} monitor
 */
export function attachUsarts({ cpu, clock, board, pins, host }, monitor) {
  board.usarts.forEach(({ config, rx, tx }, index) => {
    const usart = new AVRUSART(cpu, config, clock.frequency);
    usart.onByteTransmit = (byte) => {
      if ((cpu.data[config.UCSRC] & UMSEL) === UMSEL) {
        host.noteOnce(`USART${index} is in master SPI mode, which is not emulated. Use the SPI pins or software SPI.`);
      } else if (index === 0 && usart.txEnable) {
        monitor.receive(byte);
      }
    };
    afterWrite(cpu, config.UCSRB, (control) => {
      pins.lend(rx, (control & RXEN) !== 0);
      pins.lend(tx, (control & TXEN) !== 0);
    });

    // avr8js clears UDRE on a write to UCSRnA and on entering its handler. A second Serial.begin() would then hang.
    afterWrite(cpu, config.UCSRA, (value, before) => {
      cpu.data[config.UCSRA] |= before & (UDRE | (TXC & ~value));
    });
    /** @type {{UDRE: {constant: boolean}}} */ (/** @type {unknown} */ (usart)).UDRE.constant = true;
  });
}
