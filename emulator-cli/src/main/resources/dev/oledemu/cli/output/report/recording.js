// The history that Recorder.java wrote, and the state at any moment of it.
/* exported Recording */

/**
 * The registers that the page works with.
 * @typedef {object} Registers
 * @property {boolean} segmentRemap
 * @property {string} addressMode
 * @property {number} column
 * @property {number} page
 * @property {number} columnStart
 * @property {number} columnEnd
 * @property {number} pageStart
 * @property {number} pageEnd
 * @property {number} startLine
 * @property {number} mux
 * @property {number} [scrolledRows]
 * @property {boolean} [zoom]
 */

/** @typedef {{startNs: number, timeNs: number, runs: number[]}} Frame */
/** @typedef {{row: number, segment: number}} RamBit */
/** @typedef {RamBit & {origin: number}} Source a bit, and the number of the word that wrote it */
/** @typedef {[x: number, y: number]} Point */

class Recording {
  words = new Words();
  /** @type {Entry[]} */
  entries = [];
  /** @type {Map<string, Wording>} shared by the entries, so that a search reads each text once */
  wordings = new Map();
  /** @type {{key: string, group: string, name: string}[]} */
  settings = [];
  /** @type {Frame[]} */
  #frames = [];
  /** @type {{timeNs: number, rows: number[], segments: number[]}[]} */
  #wirings = [];
  /** @type {RamLook[]} */
  #looks = [];
  /** @type {{timeNs: number, values: RegisterValues}[]} */
  #registerChanges = [];
  #registers;

  /** @param {ReportData} data */
  constructor({ records, ...subject }) {
    this.subject = subject;
    this.rowsPerPage = subject.rows / subject.pages;
    this.segmentsPerColumn = subject.segments / subject.columns;
    records.forEach((record) => this.#read(record));
    this.pictures = this.#frames.filter((frame) => frame.runs.length > 0);
    this.glass = new Changes(this.pictures, new Int32Array(subject.width * subject.height), paintRuns);
    this.ram = ramHistory(this.#looks.splice(0), this.words, subject);
    /** @type {{plain: Record<string, unknown>, worded: Record<string, string>}} */
    const unset = { plain: {}, worded: {} };
    this.#registers = new Changes(this.#registerChanges, unset, ({ plain, worded }, { values }) => {
      for (const key in values) {
        const value = values[key];
        [plain[key], worded[key]] = Array.isArray(value) ? value : [value, String(value)];
      }
    });
  }

  /** @param {number} timeNs */
  registersAt(timeNs) {
    const { plain, worded } = this.#registers.at(Math.max(this.subject.fromNs, timeNs));
    return { registers: /** @type {Registers} */ (plain), worded };
  }

  /**
   * The last frame that had ended by then.
   * @param {number} timeNs
   */
  frameAt(timeNs) {
    return this.#frames[Math.max(1, countUpTo(this.#frames, timeNs)) - 1];
  }

  /**
   * The index of the last entry that had started by then. Of several at that very time, none beyond `place`.
   * @param {number} timeNs
   */
  entryAt(timeNs, place = Infinity) {
    let index = countUpTo(this.entries, timeNs) - 1;
    while (index > 0 && this.entries[index].place > place && this.entries[index - 1].endNs >= timeNs) {
      index--;
    }
    return index;
  }

  /**
   * The index of the entry that holds a word, or -1.
   * @param {number} number
   */
  entryOfWord(number) {
    return this.entries.findLastIndex((entry) => entry.firstWord <= number && entry.count > 0);
  }

  /**
   * Turns a point of RAM as the driver addresses it into its segment and row, and back.
   * @param {Point} point
   * @param {Registers} registers
   * @returns {Point}
   */
  remapped([x, y], { segmentRemap }) {
    const { segments, rows, transposed } = this.subject;
    if (!segmentRemap) {
      return [x, y];
    }
    return transposed ? [x, rows - 1 - y] : [segments - 1 - x, y];
  }

  /**
   * @param {RamBit} bit
   * @param {number} timeNs
   * @returns {Source}
   */
  sourceOfBit({ row, segment }, timeNs) {
    const { origins } = this.ram.at(Math.max(this.subject.fromNs, timeNs));
    return { row, segment, origin: origins[row * this.subject.segments + segment] };
  }

  /**
   * The RAM that a pixel shows, and the word that had written it when its line was scanned.
   * @param {Point} pixel
   * @param {number} timeNs
   */
  sourceOfPixel([x, y], timeNs) {
    const frame = this.frameAt(timeNs);
    const { rows, segments } = this.#wiringOf(frame);
    const [row, segment] = [rows[y], segments[x]];
    if (row < 0 || segment < 0) {
      return undefined;
    }
    const { registers } = this.registersAt(frame.timeNs);
    const top = registers.startLine + (registers.scrolledRows ?? 0);
    const [scanned, lines] = this.subject.transposed ? [segment, this.subject.segments] : [row, this.subject.rows];
    const line = ((scanned - top + 2 * lines) % lines) * (registers.zoom ? 2 : 1);
    const share = Math.min(1, line / registers.mux);
    const scannedNs = frame.startNs + Math.max(1, share * (frame.timeNs - frame.startNs));
    return this.sourceOfBit({ row, segment }, scannedNs);
  }

  /**
   * Where the glass shows a bit of RAM, if it does.
   * @param {RamBit} bit
   * @param {number} timeNs
   * @returns {Point | undefined}
   */
  pixelOfBit({ row, segment }, timeNs) {
    const { rows, segments } = this.#wiringOf(this.frameAt(timeNs));
    // Some grey glass joins two segments into a pixel, and the wiring names one of them.
    const named = this.segmentsPerColumn > 1 && !segments.includes(segment) ? segment ^ 1 : segment;
    const [x, y] = [segments.indexOf(named), rows.indexOf(row)];
    return x >= 0 && y >= 0 ? [x, y] : undefined;
  }

  /** @param {Frame} frame */
  #wiringOf(frame) {
    return this.#wirings[Math.max(1, countUpTo(this.#wirings, frame.timeNs)) - 1];
  }

  /**
   * @param {string} name
   * @param {string} meaning
   */
  #wordingOf(name, meaning) {
    const text = `${name}\n${meaning}`;
    const wording = this.wordings.get(text) ?? { id: this.wordings.size, name, meaning };
    this.wordings.set(text, wording);
    return wording;
  }

  /** @param {HistoryRecord} record */
  #read(record) {
    switch (record[0]) {
      case 'start':
        this.words.first = record[1];
        break;
      case 'words':
        this.words.add(record[1]);
        break;
      case 'entry':
        this.entries.push(new Entry(record, this.#wordingOf(record[8], record[9])));
        break;
      case 'frame':
        this.#frames.push({ startNs: record[1], timeNs: record[2], runs: record[3] });
        break;
      case 'wiring':
        this.#wirings.push({ timeNs: record[1], rows: record[2], segments: record[3] });
        break;
      case 'ram':
        this.#looks.push({ movedNs: record[1], firstNewWord: record[2], steps: record[3] });
        break;
      case 'setting':
        this.settings.push({ key: record[1], group: record[2], name: record[3] });
        break;
      case 'registers': {
        const timeNs = Math.max(record[1], this.#registerChanges.at(-1)?.timeNs ?? 0);
        this.#registerChanges.push({ timeNs, values: record[2] });
      }
    }
  }
}

/**
 * @param {Int32Array} pixels
 * @param {Frame} frame
 */
function paintRuns(pixels, { runs }) {
  let next = 0;
  for (let i = 0; i < runs.length; i += 2) {
    const end = next + runs[i];
    for (; runs[i + 1] !== 0 && next < end; next++) {
      pixels[next] ^= runs[i + 1];
    }
    next = end;
  }
}
