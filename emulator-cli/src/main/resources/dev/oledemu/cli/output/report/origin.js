// Answers which byte wrote a pixel of the glass, or a bit of RAM.
/* exported OriginView */

/** @typedef {'pixel' | 'ram'} Surface */

/**
 * @typedef {object} Choice
 * @property {Surface} surface
 * @property {Point} at a pixel of the panel, or a point of RAM as the driver addresses it
 * @property {number} [askedNs] the moment that the answer is about, if the page has gone on to its byte
 */

/** @type {Record<Surface, string>} */
const ORIGIN_HINTS = {
  pixel: 'Click a pixel to see which byte wrote it.',
  ram: 'Click RAM to see which byte wrote it.',
};

class OriginView {
  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
  }

  /**
   * Words the answer, and returns what it is about.
   * @param {Choice | undefined} choice
   * @param {number} nowNs
   */
  show(choice, nowNs) {
    const timeNs = choice?.askedNs ?? nowNs;
    const source = choice && this.#sourceOf(choice, timeNs);
    for (const [surface, hint] of Object.entries(ORIGIN_HINTS)) {
      const chosen = choice?.surface === surface;
      const text = chosen ? this.#answer(choice, source, timeNs) : hint;
      const answer = byId(`${surface}-answer`);
      // A screen reader repeats whatever is written here.
      if (answer.textContent !== text) {
        answer.textContent = text;
      }
      byId(`${surface}-origin`).hidden = !(chosen && source && this.recording.words.get(source.origin));
    }
    return source;
  }

  /**
   * @param {Choice} choice
   * @param {number} timeNs
   */
  #sourceOf({ surface, at }, timeNs) {
    const { recording } = this;
    if (surface === 'pixel') {
      return recording.sourceOfPixel(at, timeNs);
    }
    const [segment, row] = recording.remapped(at, recording.registersAt(timeNs).registers);
    return recording.sourceOfBit({ row, segment }, timeNs);
  }

  /**
   * @param {Choice} choice
   * @param {Source | undefined} source
   * @param {number} timeNs
   */
  #answer({ surface, at: [x, y], askedNs }, source, timeNs) {
    const { recording } = this;
    const when = askedNs === undefined ? '' : ` at ${milliseconds(askedNs)}`;
    if (!source) {
      return `Pixel ${x}, ${y}${when}: its ${recording.subject.transposed ? 'column' : 'row'} is not driven.`;
    }
    const [along, row] = recording.remapped([source.segment, source.row], recording.registersAt(timeNs).registers);
    const column = Math.floor(along / recording.segmentsPerColumn);
    const within = recording.rowsPerPage === 1 ? `row ${row}` : `page ${row >> 3}, bit ${row % 8}`;
    const subject = surface === 'pixel' ? `Pixel ${x}, ${y}${when} shows` : `RAM${when},`;
    return `${subject} column ${column}, ${within}: ${this.#describeWord(source.origin)}.`;
  }

  /** @param {number} number */
  #describeWord(number) {
    const { recording } = this;
    const word = recording.words.get(number);
    if (!word) {
      return number === NEVER_WRITTEN ? 'never written' : 'written before this report starts';
    }
    const { value, place, timeNs, data } = word;
    const entry = recording.entries[recording.entryOfWord(number)];
    // A column of four greys is stored when its second byte lands, and a pixel may be in either.
    const isPair = recording.subject.format === 'GREY_FOURS' && recording.words.get(number - 1) !== undefined;
    const noun = isPair ? 'bytes' : value > 0xff ? 'word' : 'byte';
    const values = isPair ? `${hex(recording.words.value(number - 1))} ${hex(value)}` : hex(value);
    const last = entry ? number - entry.firstWord + 1 : 0;
    const position = isPair && last > 1 ? `${last - 1}–${last}` : last;
    const within = entry ? `, ${noun} ${position} of ${entry.count} in ${entry.wording.name}` : '';
    const role = data ? `written by the ${noun}` : 'drawn by the command that ends with';
    return `${role} ${values} at ${recording.subject.placeUnit} ${place}, ${milliseconds(timeNs)}${within}`;
  }
}
