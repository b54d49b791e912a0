import { StringDecoder } from 'node:string_decoder';

// What a terminal would act on: C0 and C1 controls, direction marks, and the line and paragraph separators.
const ACTIVE = /(?![\n\r\t])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Turns what the program prints into text that is safe on a terminal. Bytes that are not UTF-8 become U+FFFD. */
export class SerialMonitor {
  #print;
  #decoder = new StringDecoder('utf8');
  /** @type {number[]} */
  #pending = [];
  #midLine = false;

  /** @param {(text: string) => void} print */
  constructor(print) {
    this.#print = print;
  }

  /** @param {number} byte */
  receive(byte) {
    this.#pending.push(byte);
  }

  flush() {
    this.#show(this.#decoder.write(Buffer.from(this.#pending)));
    this.#pending.length = 0;
  }

  /** Finishes the last line, so that the diagnosis starts on its own. */
  end() {
    this.flush();
    this.#show(this.#decoder.end());
    if (this.#midLine) {
      this.#show('\n');
    }
  }

  /** @param {string} text */
  #show(text) {
    if (text !== '') {
      this.#midLine = !text.endsWith('\n');
      this.#print(text.replace(ACTIVE, spellOut));
    }
  }
}

/** @param {string} character */
function spellOut(character) {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
