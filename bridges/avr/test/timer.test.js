import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AVRIOPort, AVRTimer, CPU, portBConfig, timer1Config, timer2Config } from 'avr8js';
import { attachTimer } from '../src/timer.js';

/**
 * The flags, pins and counts of a timer whose registers are written at random.
 *
 * @param {(cpu: CPU, config: import('avr8js').AVRTimerConfig) => unknown} attach
 * @param {import('avr8js').AVRTimerConfig} config
 */
function trace(attach, config) {
  const { TCCRA, TCCRB, TCNT, OCRA, OCRB, ICR, TIFR } = config;
  const cpu = new CPU(new Uint16Array(1));
  new AVRIOPort(cpu, portBConfig);
  cpu.writeData(portBConfig.DDR, 0xff);
  attach(cpu, config);
  let seed = 1;
  const random = (/** @type {number} */ limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const events = [];
  let last = 0;
  for (; cpu.cycles < 2e6; cpu.cycles++) {
    cpu.tick();
    if (cpu.cycles % 1000 === 0) {
      const address = [TCCRA, TCCRB, TCNT, OCRA, OCRB, ICR || OCRA][random(6)];
      cpu.writeData(address, address === TCCRB ? random(256) & 0x1b : random(256));
    } else if (cpu.cycles % 3337 === 0) {
      events.push(`${cpu.cycles} count ${cpu.readData(TCNT)}`);
    }
    const state = (cpu.data[TIFR] << 8) | cpu.data[portBConfig.PIN];
    if (state !== last) {
      events.push(`${cpu.cycles} state ${state}`);
    }
    cpu.data[TIFR] = 0;
    last = state;
  }
  return events;
}

for (const config of [timer1Config, timer2Config]) {
  test(`a sleeping timer of ${config.bits} bits does what a waking one does`, () => {
    const expected = trace((cpu) => new AVRTimer(cpu, config), config);
    const actual = trace(attachTimer, config);
    actual.forEach((event, index) => assert.equal(event, expected[index]));
    assert.equal(actual.length, expected.length);
  });
}
