// The Power Reduction Register, which is at one address and has these bits on both chips.
const PRR = 0x64;
const BITS = { SPI: 0x04, TWI: 0x80 };

/**
 * Whether the firmware has stopped the clock of a bus controller, which then does nothing. The user is told.
 *
 * @param {Pick<import('./machine.js').Parts, 'cpu' | 'host'>} parts
 * @param {keyof BITS} controller
 */
export function isStopped({ cpu, host }, controller) {
  const stopped = (cpu.data[PRR] & BITS[controller]) !== 0;
  if (stopped) {
    host.noteOnce(
      `${controller} is switched off in PRR, so it sends nothing. Call power_${controller.toLowerCase()}_enable() first.`,
    );
  }
  return stopped;
}
