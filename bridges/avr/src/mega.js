// The Mega's ATmega2560. Registers that the ATmega328P also has are at the same addresses; vectors and pins are not.

import * as avr from 'avr8js';

/** @type {Record<string, avr.AVRPortConfig>} */
const PORTS = {
  A: avr.portAConfig,
  B: { ...avr.portBConfig, pinChange: { ...avr.PCINT0, pinChangeInterrupt: vector(9) } },
  C: { ...avr.portCConfig, pinChange: undefined },
  D: { ...avr.portDConfig, pinChange: undefined, externalInterrupts: [0, 1, 2, 3].map(externalInterrupt) },
  E: {
    ...avr.portEConfig,
    pinChange: { ...avr.PCINT1, pinChangeInterrupt: vector(10), mask: 0x01 },
    externalInterrupts: [null, null, null, null, ...[4, 5, 6, 7].map(externalInterrupt)],
  },
  F: avr.portFConfig,
  G: avr.portGConfig,
  H: avr.portHConfig,
  J: { ...avr.portJConfig, pinChange: { ...avr.PCINT1, pinChangeInterrupt: vector(10), mask: 0x7f, offset: 1 } },
  K: { ...avr.portKConfig, pinChange: { ...avr.PCINT2, pinChangeInterrupt: vector(11) } },
  L: avr.portLConfig,
};

/** @type {import('./boards.js').Board} */
export const MEGA = {
  chip: 'ATmega2560',
  crystalHz: 16e6,
  flashBytes: 0x40000,
  ramStart: 0x200,
  ramEnd: 0x21ff,
  eepromBytes: 4096,
  pins: [
    'E0 E1 E4 E5 G5 E3 H3 H4 H5 H6',
    'B4 B5 B6 B7 J1 J0 H1 H0 D3 D2',
    'D1 D0 A0 A1 A2 A3 A4 A5 A6 A7',
    'C7 C6 C5 C4 C3 C2 C1 C0 D7 G2',
    'G1 G0 L7 L6 L5 L4 L3 L2 L1 L0',
    'B3 B2 B1 B0 F0 F1 F2 F3 F4 F5',
    'F6 F7 K0 K1 K2 K3 K4 K5 K6 K7',
  ].flatMap((ten) => ten.split(' ')),
  ports: PORTS,
  timers: [
    { ...avr.timer0Config, ...narrowTimerVectors(21), ...timerPins({ a: 'B7', b: 'G5', clock: 'D7' }) },
    wideTimer(1, 0x80, 16, { a: 'B5', b: 'B6', c: 'B7', clock: 'D6' }),
    { ...avr.timer2Config, ...narrowTimerVectors(13), ...timerPins({ a: 'B4', b: 'H6' }) },
    wideTimer(3, 0x90, 31, { a: 'E3', b: 'E4', c: 'E5', clock: 'E6' }),
    wideTimer(4, 0xa0, 41, { a: 'H3', b: 'H4', c: 'H5', clock: 'H7' }),
    wideTimer(5, 0x120, 46, { a: 'L3', b: 'L4', c: 'L5', clock: 'L2' }),
  ],
  usarts: [
    { config: usart(0xc0, 25), rx: 0, tx: 1 },
    { config: usart(0xc8, 36), rx: 19, tx: 18 },
    { config: usart(0xd0, 51), rx: 17, tx: 16 },
    { config: usart(0x130, 54), rx: 15, tx: 14 },
  ],
  adc: {
    ...avr.adcConfig,
    adcInterrupt: vector(29),
    numChannels: 16,
    muxInputMask: 0x3f,
    muxChannels: adcInputs(),
    adcReferences: [
      avr.ADCReference.AREF,
      avr.ADCReference.AVCC,
      avr.ADCReference.Internal1V1,
      avr.ADCReference.Internal2V56,
    ],
  },
  spi: { vector: vector(24), sck: 52, mosi: 51, miso: 50, ss: 53 },
  twi: { vector: vector(39), sda: 20, scl: 21 },
  eepromVector: vector(30),
  watchdogVector: vector(12),
};

/** @param {number} number as in avr-libc's `_vect_num`, where reset is 0 */
function vector(number) {
  return 2 * number;
}

/** @param {number} index */
function externalInterrupt(index) {
  const EICR = index < 4 ? 0x69 : 0x6a;
  return { ...avr.INT0, EICR, index, iscOffset: 2 * (index % 4), interrupt: vector(1 + index) };
}

/** @typedef {{a: string, b: string, c?: string, clock?: string}} TimerPins */

/** @param {TimerPins} pins */
function timerPins({ a, b, c, clock }) {
  const port = (/** @type {string | undefined} */ pin) => (pin ? PORTS[pin[0]].PORT : 0);
  const bit = (/** @type {string | undefined} */ pin) => (pin ? Number(pin[1]) : 0);
  return {
    compPortA: port(a),
    compPinA: bit(a),
    compPortB: port(b),
    compPinB: bit(b),
    compPortC: port(c),
    compPinC: bit(c),
    externalClockPort: port(clock),
    externalClockPin: bit(clock),
  };
}

/** @param {number} first the number of the COMPA vector */
function narrowTimerVectors(first) {
  return { compAInterrupt: vector(first), compBInterrupt: vector(first + 1), ovfInterrupt: vector(first + 2) };
}

/**
 * @param {number} index
 * @param {number} base the address of TCCRnA
 * @param {number} first the number of the CAPT vector
 * @param {TimerPins} pins
 * @returns {avr.AVRTimerConfig}
 */
function wideTimer(index, base, first, pins) {
  return {
    ...avr.timer1Config,
    ...timerPins(pins),
    captureInterrupt: vector(first),
    compAInterrupt: vector(first + 1),
    compBInterrupt: vector(first + 2),
    compCInterrupt: vector(first + 3),
    ovfInterrupt: vector(first + 4),
    TIFR: 0x35 + index,
    TIMSK: 0x6e + index,
    TCCRA: base,
    TCCRB: base + 1,
    TCCRC: base + 2,
    TCNT: base + 4,
    ICR: base + 6,
    OCRA: base + 8,
    OCRB: base + 10,
    OCRC: base + 12,
    OCFC: 0x08,
    OCIEC: 0x08,
  };
}

/**
 * @param {number} base the address of UCSRnA
 * @param {number} first the number of the RX vector
 */
function usart(base, first) {
  return {
    rxCompleteInterrupt: vector(first),
    dataRegisterEmptyInterrupt: vector(first + 1),
    txCompleteInterrupt: vector(first + 2),
    UCSRA: base,
    UCSRB: base + 1,
    UCSRC: base + 2,
    UBRRL: base + 4,
    UBRRH: base + 5,
    UDR: base + 6,
  };
}

/** The inputs by MUX5:0. The differential ones are left out, and read 0. */
function adcInputs() {
  /** @type {avr.ADCMuxConfiguration} */
  const inputs = { 0x1e: { type: avr.ADCMuxInputType.Constant, voltage: 1.1 } };
  for (let channel = 0; channel < 16; channel++) {
    inputs[channel < 8 ? channel : 0x20 + channel - 8] = { type: avr.ADCMuxInputType.SingleEnded, channel };
  }
  return inputs;
}
