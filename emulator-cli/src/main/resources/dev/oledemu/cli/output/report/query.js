/* exported Query */

const HEX_WORD = /^(?:0x([\da-f]{1,5})|([\da-f]{2}|[\da-f]{4}|[0-3][\da-f]{4})h?)$/i;

/** What is typed in the search box: words, a row of hex bytes, or a place such as "line 12". */
class Query {
  #words;
  #wordingMatches;
  #bytes;
  #place;

  /**
   * @param {string} text
   * @param {Recording} recording
   */
  constructor(text, { words, wordings, subject }) {
    const terms = text.split(/[\s,]+/).filter((term) => term !== '');
    const digits = terms.map((term) => HEX_WORD.exec(term)).map((found) => found?.[1] ?? found?.[2] ?? '');
    const isHex = digits.every((each) => each !== '');
    const literals = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.#words = words;
    this.#bytes = isHex ? digits.map((each) => parseInt(each, 16)) : [];
    // What reads as hex must stand whole in the text, or DA would find every "Write Data".
    const sources = this.#bytes.length > 0 ? [`\\b${literals.join(' ')}\\b`] : literals;
    const patterns = sources.map((source) => new RegExp(source, 'i'));
    this.#wordingMatches = Array.from(wordings.keys(), (text) => patterns.every((pattern) => pattern.test(text)));
    this.#place = terms.length === 2 && terms[0].toLowerCase() === subject.placeUnit ? Number(terms[1]) : NaN;
  }

  /** @param {Entry} entry */
  matches(entry) {
    return this.#wordingMatches[entry.wording.id] || entry.place === this.#place || this.offsetIn(entry) >= 0;
  }

  /**
   * Where in the entry the bytes start, or -1. They may run on from one entry into the next.
   * @param {Entry} entry
   */
  offsetIn({ firstWord, count, words }) {
    const bytes = this.#bytes;
    if (bytes.length === 0) {
      return -1;
    }
    // What was read is not among the words that reached the chip.
    if (count === 0) {
      return bytes.length === 1 ? words.indexOf(bytes[0]) : -1;
    }
    for (let offset = 1 - bytes.length; offset < count; offset++) {
      let same = 0;
      while (same < bytes.length && this.#words.value(firstWord + offset + same) === bytes[same]) {
        same++;
      }
      if (same === bytes.length) {
        return Math.max(0, offset);
      }
    }
    return -1;
  }
}
