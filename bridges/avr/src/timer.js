// avr8js wakes a timer at every count, which for a fast one is after every instruction. Here it sleeps until the next
// count at which something can happen, and catches up before each write to its registers. Reads already catch up.

import { AVRTimer } from 'avr8js';

/**
 * What avr8js keeps private.
 *
 * @typedef {object} Counter
 * @property {number} tcnt
 * @property {number} ocrA
 * @property {number} ocrB
 * @property {number} ocrC
 * @property {boolean} countingUp
 * @property {number} divider 0 when stopped, or clocked by a pin
 * @property {number} lastCycle of the last count
 * @property {boolean} updateDivider the next call of `count` changes the divider, and schedules the one after it
 */

/**
 * @param {import('avr8js').CPU} cpu
 * @param {import('avr8js').AVRTimerConfig} config
 */
export function attachTimer(cpu, config) {
  const timer = new AVRTimer(cpu, config);
  const counter = /** @type {Counter} */ (/** @type {unknown} */ (timer));
  const catchUp = timer.count;

  timer.count = (reschedule = true, external = false) => {
    const schedulesItself = counter.updateDivider;
    catchUp(false, external);
    if (reschedule && !schedulesItself && counter.divider > 0) {
      const wakeCycle = counter.lastCycle + countsToNextEvent(counter, timer.TOP) * counter.divider;
      cpu.addClockEvent(timer.count, wakeCycle - cpu.cycles);
    }
  };

  const { TCNT, OCRA, OCRB, OCRC, ICR, TCCRA, TCCRB } = config;
  for (const address of [TCNT, OCRA, OCRB, OCRC, ICR, TCCRA, TCCRB].filter((address) => address > 0)) {
    const hook = cpu.writeHooks[address];
    cpu.writeHooks[address] = (value, before, _, mask) => {
      catchUp(false);
      cpu.updateClockEvent(timer.count, 0);
      return hook(value, before, address, mask);
    };
  }
}

/**
 * @param {Counter} counter
 * @param {number} top
 */
function countsToNextEvent({ tcnt, ocrA, ocrB, ocrC, countingUp }, top) {
  if (tcnt >= top || tcnt <= 0) {
    return 1;
  }
  // Only the dual-slope modes count down, but avr8js keeps their direction in the others. So look both ways then.
  const up = Math.min(top - tcnt, ahead(ocrA - tcnt), ahead(ocrB - tcnt), ahead(ocrC - tcnt));
  return countingUp ? up : Math.min(up, tcnt, ahead(tcnt - ocrA), ahead(tcnt - ocrB), ahead(tcnt - ocrC));
}

/** @param {number} distance */
function ahead(distance) {
  return distance > 0 ? distance : 0x10000;
}
