import { avrInstruction } from 'avr8js';
import { Failure } from '../../common/src/endings.js';
import { hex } from '../../common/src/link.js';

// Opcodes
const ERASED = 0xffff;
const JUMP_TO_SELF = 0xcfff;
const SLEEP = 0x9588;

// Registers
const SMCR = 0x53;
const SPH = 0x5e;
const SREG = 0x5f;
const SLEEP_ENABLE = 0x01;
const INTERRUPTS_ON = 0x80;

// SM2:0. Standby is 4 more than the mode that it resembles.
const POWER_DOWN = 2;
const POWER_SAVE = 3;

/** @typedef {{nextClockEvent: {cycles: number} | null}} EventQueue avr8js keeps this private */

/** The hot loop. It adds what avr8js's CPU lacks: sleep, the pause before an interrupt, and noticing a crash. */
export class Executor {
  #cpu;
  #queue;
  #board;
  #host;
  /** While the CPU is idle, the last vector that wakes it. Otherwise 0. */
  #wakesUpTo = 0;

  /** @param {import('./machine.js').Parts} parts */
  constructor({ cpu, board, host }) {
    this.#cpu = cpu;
    this.#queue = /** @type {EventQueue} */ (/** @type {unknown} */ (cpu));
    this.#board = board;
    this.#host = host;
  }

  /** @param {number} cycles how many to run, at least */
  run(cycles) {
    const end = this.#cpu.cycles + cycles;
    while (this.#cpu.cycles < end) {
      if (this.#wakesUpTo > 0) {
        this.#idle(end);
      } else {
        this.#execute(end);
      }
    }
  }

  /** Whether only a reset can make the CPU go on. */
  isStuck() {
    return this.#wakesUpTo > 0 && !this.#cpu.interruptsEnabled;
  }

  /** @param {number} end */
  #execute(end) {
    const cpu = this.#cpu;
    const queue = this.#queue;
    const { data, progMem } = cpu;
    // Only SPH is checked: RAM is whole pages, and a stack frame is made by setting one half of SP at a time.
    const lowestPage = this.#board.ramStart >> 8;
    const highestPage = this.#board.ramEnd >> 8;
    while (cpu.cycles < end) {
      const pc = cpu.pc;
      const opcode = pc < 0 ? ERASED : progMem[pc];
      if ((pc === 0 || opcode === ERASED || opcode === JUMP_TO_SELF || opcode === SLEEP) && this.#intercept(opcode)) {
        return;
      }
      const statusBefore = data[SREG];
      avrInstruction(cpu);
      if (data[SPH] < lowestPage || data[SPH] > highestPage) {
        throw this.#stackFailure(pc);
      }
      // One more instruction runs after interrupts come on. Compiled code relies on it to set SP safely.
      if ((cpu.nextInterrupt >= 0 || isDue(queue, cpu.cycles)) && !(data[SREG] & ~statusBefore & INTERRUPTS_ON)) {
        // Each tick runs one event, and a late one would upset code that counts cycles.
        do {
          cpu.tick();
        } while (isDue(queue, cpu.cycles));
      }
    }
  }

  /**
   * @param {number} opcode
   * @returns {boolean} whether the CPU has gone idle
   */
  #intercept(opcode) {
    const cpu = this.#cpu;
    if (opcode === ERASED) {
      throw this.#crash(
        `it ran into erased flash at ${address(cpu.pc)}`,
        'Look for a bad function pointer, an overrun array or too little RAM.',
      );
    }
    if (opcode === JUMP_TO_SELF) {
      this.#wakesUpTo = Infinity;
    } else if (opcode === SLEEP && cpu.data[SMCR] & SLEEP_ENABLE) {
      avrInstruction(cpu);
      this.#wakesUpTo = this.#lastWakingVector();
    } else if (cpu.pc === 0 && cpu.cycles > 0) {
      this.#host.noteOnce(
        'The firmware restarted by jumping to address 0. ' +
          'Look for a null function pointer, an interrupt with no handler or too little RAM.',
      );
    }
    return this.#wakesUpTo > 0;
  }

  /** The timers run on in deep sleep, unlike the real ones, but their interrupts wait. */
  #lastWakingVector() {
    switch ((this.#cpu.data[SMCR] >> 1) & 3) {
      case POWER_DOWN:
        return this.#board.watchdogVector;
      case POWER_SAVE:
        return this.#board.timers[2].ovfInterrupt;
      default:
        return Infinity;
    }
  }

  /**
   * Skips from one clock event to the next, until an interrupt is taken.
   *
   * @param {number} end
   */
  #idle(end) {
    const cpu = this.#cpu;
    const status = cpu.data[SREG];
    const wakes = () => status & INTERRUPTS_ON && cpu.nextInterrupt >= 0 && cpu.nextInterrupt <= this.#wakesUpTo;
    // Keeps tick() from taking an interrupt that should not wake the CPU.
    cpu.data[SREG] &= ~INTERRUPTS_ON;
    while (cpu.cycles < end && !wakes()) {
      cpu.cycles = Math.max(cpu.cycles, Math.min(this.#queue.nextClockEvent?.cycles ?? end, end));
      cpu.tick();
    }
    cpu.data[SREG] = status;
    if (wakes()) {
      this.#wakesUpTo = 0;
      cpu.tick();
    }
  }

  /** @param {number} pc */
  #stackFailure(pc) {
    const { chip, ramEnd } = this.#board;
    const advice =
      this.#cpu.SP > ramEnd
        ? `Check that it was built for the ${chip}, and look for an overrun array.`
        : 'Look for endless recursion or large local arrays.';
    return this.#crash(`its stack left RAM at ${address(pc)}`, advice);
  }

  /**
   * @param {string} what
   * @param {string} advice
   */
  #crash(what, advice) {
    return new Failure(`The firmware crashed: ${what}. ${advice}`, this.#host.clock.now());
  }
}

/**
 * @param {EventQueue} queue
 * @param {number} cycle
 */
function isDue({ nextClockEvent }, cycle) {
  return nextClockEvent !== null && nextClockEvent.cycles <= cycle;
}

/**
 * In bytes, as avr-objdump shows it.
 *
 * @param {number} pc in words
 */
function address(pc) {
  return pc < 0 ? 'the end of the flash' : `0x${hex(2 * pc).padStart(4, '0')}`;
}
