// Turns a .py file into source that this build of MicroPython can run. Every line keeps its number.

const COMMENT_OR_STRING = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2/;
const WHILE = /\bwhile\b(?!\s*\w+\s*:=)/;
const EMITTER = /@micropython\.(?<emitter>native|viper)\b(?=(?:[^]*?\bdef\s+\w+\s*\((?<parameters>[^)]*))?)/;
const PARTS = new RegExp([COMMENT_OR_STRING, WHILE, EMITTER].map((part) => part.source).join('|'), 'g');

/**
 * The text of a file in UTF-8, UTF-16 or else Latin-1, with any line endings.
 *
 * @param {Uint8Array} bytes
 */
export function decode(bytes) {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBigEndian ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('latin1').decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n');
}

/**
 * Makes each pass of a `while` loop take time, as the interpreter has no hook for that, and replaces the decorators
 * that ask for machine code. python/oledemu/start.py defines the names that are put in.
 *
 * @param {string} text
 */
export function adapt(text) {
  let adapted = '';
  let end = 0;
  for (const { 0: part, index = 0, groups: { emitter, parameters = '' } = {} } of text.matchAll(PARTS)) {
    adapted += text.slice(end, index);
    end = index + part.length;
    if (emitter === 'viper') {
      const casts = parameters.replace(/#.*/g, '').split(',');
      adapted += `@__viper__(${casts.map((each) => /:\s*(ptr\d+|uint)\b/.exec(each)?.[1] ?? 'None').join(', ')})`;
    } else if (emitter === undefined) {
      adapted += part === 'while' ? 'while __step__() or ' : part;
    }
  }
  return adapted + text.slice(end);
}
