// The Uno and the Nano. Their ATmega328P is what avr8js's defaults describe.

import * as avr from 'avr8js';

/** @type {import('./boards.js').Board} */
export const UNO = {
  chip: 'ATmega328P',
  crystalHz: 16e6,
  flashBytes: 0x8000,
  ramStart: 0x100,
  ramEnd: 0x8ff,
  eepromBytes: 1024,
  pins: 'D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5'.split(' '),
  ports: { B: avr.portBConfig, C: avr.portCConfig, D: avr.portDConfig },
  timers: [avr.timer0Config, avr.timer1Config, avr.timer2Config],
  usarts: [{ config: avr.usart0Config, rx: 0, tx: 1 }],
  adc: avr.adcConfig,
  spi: { vector: avr.spiConfig.spiInterrupt, sck: 13, mosi: 11, miso: 12, ss: 10 },
  twi: { vector: avr.twiConfig.twiInterrupt, sda: 18, scl: 19 },
  eepromVector: avr.eepromConfig.eepromReadyInterrupt,
  watchdogVector: avr.watchdogConfig.watchdogInterrupt,
};
