import { AVRIOPort } from 'avr8js';
import { Responder } from './responder.js';

// The chip answers a little after the clock falls, so that a decoder sees the two edges in order. Assumed.
const CHIP_DELAY_NANOSECONDS = 20;

/** One of the board's numbered pins. */
class Pin {
  /** What is on the wire, as last reported. */
  high = true;
  isOutput = false;
  outputHigh = false;
  pulledByChip = false;
  pulledByButton = false;
  /** How often it has been written high or low without ever having been an output, or -1 once it has been. */
  idleWrites = 0;
  /** A peripheral has taken the pin from its port. */
  lent = false;
  /** @type {(high: boolean) => void} */
  setInput = () => {};

  /** @param {number} number */
  constructor(number) {
    this.number = number;
    this.lowMessage = `pin ${number} 0`;
    this.highMessage = `pin ${number} 1`;
  }

  /** What the CPU reads while it is an input. */
  get inputHigh() {
    return !this.pulledByChip && !this.pulledByButton;
  }
}

/** The board's pins: reports their levels, and lets the chip answer on them. A line that nothing drives is high. */
export class Pins {
  #board;
  #host;
  #responder;
  #pins;
  /** @type {Pin[]} inputs that have been outputs: the only pins that can be a bit-banged SDA */
  #released = [];
  #moment = 0;

  /**
   * @param {import('./boards.js').Board} board
   * @param {import('./host.js').Host} host
   */
  constructor(board, host) {
    this.#board = board;
    this.#host = host;
    this.#responder = new Responder(host);
    this.#pins = board.pins.map((_, number) => new Pin(number));
  }

  /**
   * Gives a CPU that is fresh from reset its ports. The wires outlast it.
   *
   * @param {import('avr8js').CPU} cpu
   */
  attach(cpu) {
    for (const [letter, config] of Object.entries(this.#board.ports)) {
      const port = new AVRIOPort(cpu, config);
      const pins = Array.from({ length: 8 }, (_, bit) => this.#connect(port, letter, bit));
      let lastOutputs = 0xff;
      let lastValues = 0;
      const listener = (/** @type {number} */ values) => {
        const outputs = cpu.data[config.DDR];
        this.#portWritten(pins, (outputs ^ lastOutputs) | (values ^ lastValues), outputs, values);
        lastOutputs = outputs;
        lastValues = values;
      };
      port.addListener(listener);
      listener(0);
    }
  }

  /**
   * Hands a pin to a peripheral, or back to its port. Its level is not reported in between.
   *
   * @param {number} number
   * @param {boolean} lent
   */
  lend(number, lent) {
    const pin = this.#pins[number];
    if (pin.lent !== lent) {
      pin.lent = lent;
      this.#moment++;
      this.#show(pin, 0);
    }
  }

  /**
   * Sets the buttons. They are no part of a bus, so their levels are not reported.
   *
   * @param {(pin: number) => boolean} isDown
   */
  press(isDown) {
    for (const pin of this.#pins) {
      if (pin.pulledByButton !== isDown(pin.number)) {
        pin.pulledByButton = !pin.pulledByButton;
        pin.setInput(pin.inputHigh);
      }
    }
  }

  /**
   * Whether a pin is an input with no pull-up.
   *
   * @param {number} number
   */
  isFloating(number) {
    return !this.#pins[number].isOutput && !this.#pins[number].outputHigh;
  }

  /** @param {number} number */
  isOutput(number) {
    return this.#pins[number].isOutput;
  }

  /**
   * @param {AVRIOPort} port
   * @param {string} letter
   * @param {number} bit
   */
  #connect(port, letter, bit) {
    const pin = this.#pins.find(({ number }) => this.#board.pins[number] === `${letter}${bit}`);
    port.setPin(bit, pin?.inputHigh ?? true);
    if (pin) {
      pin.setInput = (high) => port.setPin(bit, high);
      pin.lent = false;
    }
    return pin;
  }

  /**
   * @param {(Pin | undefined)[]} pins by bit
   * @param {number} changed
   * @param {number} outputs
   * @param {number} values
   */
  #portWritten(pins, changed, outputs, values) {
    this.#moment++;
    // Falls come first: a data line that rises along with a falling clock belongs to the next bit.
    const falls = changed & outputs & ~values;
    this.#drive(pins, falls, outputs, values);
    this.#drive(pins, changed & ~falls, outputs, values);
    if (falls !== 0) {
      this.#moment++;
      for (const pin of this.#released) {
        this.#askChip(pin);
        this.#show(pin, CHIP_DELAY_NANOSECONDS);
      }
    }
  }

  /**
   * @param {(Pin | undefined)[]} pins by bit
   * @param {number} bits those to look at
   * @param {number} outputs
   * @param {number} values
   */
  #drive(pins, bits, outputs, values) {
    for (; bits !== 0; bits &= bits - 1) {
      const mask = bits & -bits;
      const pin = pins[31 - Math.clz32(mask)];
      if (pin) {
        const high = (values & mask) !== 0;
        if (pin.idleWrites >= 0 && high !== pin.outputHigh && !(outputs & mask)) {
          this.#countIdleWrite(pin);
        }
        pin.outputHigh = high;
        this.#setDirection(pin, (outputs & mask) !== 0);
        this.#show(pin, 0);
      }
    }
  }

  /**
   * @param {Pin} pin
   * @param {boolean} isOutput
   */
  #setDirection(pin, isOutput) {
    if (pin.isOutput === isOutput) {
      return;
    }
    pin.isOutput = isOutput;
    if (isOutput) {
      pin.idleWrites = -1;
      this.#released = this.#released.filter((other) => other !== pin);
    } else {
      this.#released.push(pin);
      this.#askChip(pin);
    }
  }

  /**
   * One write only switches the pull-up on, and Wire switches its own off again.
   *
   * @param {Pin} pin
   */
  #countIdleWrite(pin) {
    const { sda, scl } = this.#board.twi;
    if (++pin.idleWrites === 2 && pin.number !== sda && pin.number !== scl) {
      this.#host.noteOnce(
        `Pin ${pin.number} is written high and low, but it is an input, so that does not reach its wire. ` +
          `If it is the display's D/C#, CS# or RES#, call pinMode(${pin.number}, OUTPUT) first.`,
      );
    }
  }

  /** @param {Pin} pin */
  #askChip(pin) {
    const pulled = this.#responder.pulls(pin.number);
    if (pin.pulledByChip !== pulled) {
      pin.pulledByChip = pulled;
      pin.setInput(pin.inputHigh);
    }
  }

  /**
   * @param {Pin} pin
   * @param {number} delay
   */
  #show(pin, delay) {
    const high = pin.isOutput ? pin.outputHigh : !pin.pulledByChip;
    if (pin.high !== high && !pin.lent) {
      pin.high = high;
      this.#host.send(high ? pin.highMessage : pin.lowMessage, delay);
      this.#responder.edge(pin.number, high, this.#moment);
    }
  }
}
