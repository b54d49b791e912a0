import { AVRADC } from 'avr8js';

// Half the supply, so analogRead() gives 512.
const INPUT_VOLTS = 2.5;

// ADCSRA
const ADEN = 0x80;
const ADSC = 0x40;
const ADATE = 0x20;
// ADCSRB
const ADTS = 0x07;

/** The ADC, with constant inputs. Of the automatic triggers, there is only free running. */
export class Adc extends AVRADC {
  #cpu;
  #config;

  /** @param {import('./machine.js').Parts} parts */
  constructor({ cpu, board }) {
    super(cpu, board.adc);
    this.#cpu = cpu;
    this.#config = board.adc;
    this.channelValues.fill(INPUT_VOLTS);
  }

  /**
   * @override
   * @param {number} value
   */
  completeADCRead(value) {
    super.completeADCRead(value);
    const { ADCSRA, ADCSRB } = this.#config;
    const { data } = this.#cpu;
    if (data[ADCSRA] & ADEN && data[ADCSRA] & ADATE && !(data[ADCSRB] & ADTS)) {
      this.#cpu.writeData(ADCSRA, data[ADCSRA] | ADSC);
    }
  }
}
