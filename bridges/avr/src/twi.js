// The I2C controller as a master, alone on its bus. There is no slave mode, arbitration or clock stretching.
//
// avr8js has one, but it hangs where firmware sends on after a NACK, raises TWINT after a STOP, and loses its state
// when the prescaler is set. Small hand-written display drivers do all three.

import { twiConfig } from 'avr8js';
import { hex } from '../../common/src/link.js';
import { isStopped } from './power.js';

const { TWBR, TWSR, TWDR, TWCR } = twiConfig;

// TWCR
const TWINT = 0x80;
const TWEA = 0x40;
const TWSTA = 0x20;
const TWSTO = 0x10;
const TWWC = 0x08;
const TWEN = 0x04;
const TWIE = 0x01;

// TWSR
const TWPS = 0x03;
const START = 0x08;
const REPEATED_START = 0x10;
const WRITE_ADDRESS = { ack: 0x18, nack: 0x20 };
const WRITE_DATA = { ack: 0x28, nack: 0x30 };
const READ_ADDRESS = { ack: 0x40, nack: 0x48 };
const READ_DATA = { ack: 0x50, nack: 0x58 };
const NO_STATE = 0xf8;

export class Twi {
  #cpu;
  #clock;
  #host;
  #interrupt;
  /** @type {'free' | 'address' | 'write' | 'read' | 'abandoned'} */
  #phase = 'free';
  #busy = false;
  #chipSelected = false;

  /** @param {import('./machine.js').Parts} parts */
  constructor({ cpu, clock, board, pins, host }) {
    this.#cpu = cpu;
    this.#clock = clock;
    this.#host = host;
    this.#interrupt = {
      address: board.twi.vector,
      flagRegister: TWCR,
      flagMask: TWINT,
      enableRegister: TWCR,
      enableMask: TWIE,
      constant: true,
    };
    cpu.data[TWSR] = NO_STATE;
    cpu.data[TWDR] = 0xff;
    cpu.writeHooks[TWSR] = (value, before) => {
      cpu.data[TWSR] = (before & ~TWPS) | (value & TWPS);
      return true;
    };
    cpu.writeHooks[TWDR] = (value) => {
      this.#writeData(value);
      return true;
    };
    cpu.writeHooks[TWCR] = (value) => {
      pins.lend(board.twi.scl, (value & TWEN) !== 0);
      pins.lend(board.twi.sda, (value & TWEN) !== 0);
      this.#writeControl(value);
      return true;
    };
  }

  /** @param {number} value */
  #writeData(value) {
    const { data } = this.#cpu;
    if (data[TWCR] & TWINT) {
      data[TWDR] = value;
      data[TWCR] &= ~TWWC;
    } else {
      data[TWCR] |= TWWC;
    }
  }

  /** @param {number} value */
  #writeControl(value) {
    const cpu = this.#cpu;
    cpu.data[TWCR] = (cpu.data[TWCR] & (TWINT | TWWC)) | (value & ~(TWINT | TWWC));
    if (value & TWINT || !(value & TWEN)) {
      cpu.clearInterrupt(this.#interrupt);
      this.#setStatus(NO_STATE);
    }
    cpu.updateInterruptEnable(this.#interrupt, value);
    if (!(value & TWEN) && this.#phase !== 'free') {
      this.#phase = 'abandoned';
    }
    this.#advance();
  }

  /** Begins the next step, if one is due. */
  #advance() {
    const { data } = this.#cpu;
    if (this.#busy || data[TWCR] & TWINT || isStopped({ cpu: this.#cpu, host: this.#host }, 'TWI')) {
      return;
    }
    if (this.#phase === 'free') {
      data[TWCR] &= ~TWSTO;
    }
    // A controller that is switched off lets both lines rise, which is taken for a STOP.
    if (this.#phase === 'abandoned' || data[TWCR] & TWSTO) {
      this.#phase = 'free';
      this.#step('stop', 1, NO_STATE);
    } else if (data[TWCR] & TWSTA && data[TWCR] & TWEN) {
      const status = this.#phase === 'free' ? START : REPEATED_START;
      this.#phase = 'address';
      this.#step(`start ${this.#clock.hertz(this.#period())}`, 1, status);
    } else if (this.#phase === 'address') {
      const reading = (data[TWDR] & 1) !== 0;
      this.#phase = reading ? 'read' : 'write';
      this.#chipSelected = this.#host.acknowledges(data[TWDR] >> 1);
      this.#transfer(reading ? READ_ADDRESS : WRITE_ADDRESS, this.#chipSelected);
    } else if (this.#phase === 'write') {
      this.#transfer(WRITE_DATA, this.#chipSelected);
    } else if (this.#phase === 'read') {
      data[TWDR] = this.#chipSelected ? this.#host.readByte() : 0xff;
      this.#transfer(READ_DATA, (data[TWCR] & TWEA) !== 0);
    }
  }

  /**
   * @param {{ack: number, nack: number}} outcomes
   * @param {boolean} acknowledged
   */
  #transfer(outcomes, acknowledged) {
    this.#step(`i2c ${hex(this.#cpu.data[TWDR])}`, 9, acknowledged ? outcomes.ack : outcomes.nack);
  }

  /**
   * @param {string} message
   * @param {number} clocks
   * @param {number} status what the step ends with
   */
  #step(message, clocks, status) {
    this.#host.send(message);
    this.#busy = true;
    this.#cpu.addClockEvent(() => this.#endStep(status), clocks * this.#period());
  }

  /** @param {number} status */
  #endStep(status) {
    this.#busy = false;
    if (status === NO_STATE || this.#phase === 'abandoned') {
      this.#advance();
    } else {
      this.#setStatus(status);
      this.#cpu.setInterruptFlag(this.#interrupt);
    }
  }

  /** @param {number} status */
  #setStatus(status) {
    const { data } = this.#cpu;
    data[TWSR] = status | (data[TWSR] & TWPS);
  }

  /** Of SCL, in cycles. */
  #period() {
    const { data } = this.#cpu;
    return 16 + 2 * data[TWBR] * 4 ** (data[TWSR] & TWPS);
  }
}
