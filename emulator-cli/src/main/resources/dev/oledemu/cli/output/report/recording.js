// The history that Recorder.java wrote, and the state at any moment of it.

const RAM_ROWS = 64;
const DATA_FLAG = 1 << 16;
const NEVER_WRITTEN = -2;
const MOST_KEY_STATES = 200;

async function unpack(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(stream).json();
}

/** Timed changes to a state. Key states are kept on the way, so that any moment is near one. */
class Changes {
  constructor(changes, initial, apply) {
    this.changes = changes;
    this.apply = apply;
    this.interval = Math.ceil((changes.length + 1) / MOST_KEY_STATES);
    this.keys = [structuredClone(initial)];
    changes.forEach((change, index) => {
      apply(initial, change);
      if ((index + 1) % this.interval === 0) {
        this.keys.push(structuredClone(initial));
      }
    });
  }

  at(timeNs) {
    const count = countUpTo(this.changes, timeNs, (change) => change.timeNs);
    const key = Math.floor(count / this.interval);
    const state = structuredClone(this.keys[key]);
    for (let i = key * this.interval; i < count; i++) {
      this.apply(state, this.changes[i]);
    }
    return state;
  }
}

class Recording {
  words = { times: [], places: [], values: [] };
  entries = [];
  frames = [];
  wirings = [];
  #looks = [];
  #registerChanges = [];

  constructor({ records, ...subject }) {
    Object.assign(this, subject);
    this.rowsPerPage = RAM_ROWS / this.pages;
    records.forEach((record) => this.#read(...record));
    this.pictures = this.frames.filter((frame) => frame.runs.length > 0);
    this.glass = new Changes(this.pictures, new Int32Array(this.width * this.height), paintRuns);
    this.registers = new Changes(this.#registerChanges, {}, (state, change) =>
      Object.assign(state, change.values));
    const ram = {
      cells: new Uint16Array(this.pages * this.segments),
      origins: new Float64Array(RAM_ROWS * this.segments),
    };
    this.ram = new Changes(this.#ramChanges(), ram, (state, change) => this.#store(state, change));
  }

  /** The last frame that had ended by then. */
  frameAt(timeNs) {
    return this.frames[Math.max(1, countUpTo(this.frames, timeNs, (frame) => frame.timeNs)) - 1];
  }

  /** A word by its number, or undefined if it came before the report starts. */
  word(number) {
    const index = number - this.firstWord;
    if (index < 0) {
      return undefined;
    }
    const { times, places, values } = this.words;
    const data = values[index] >= DATA_FLAG;
    return { timeNs: times[index], place: places[index], value: values[index] % DATA_FLAG, data };
  }

  /** The RAM that a pixel shows, and the word that had written it when its row was scanned. */
  source(x, y, timeNs) {
    const frame = this.frameAt(timeNs);
    const wiring = this.wirings.findLast((candidate) => candidate.timeNs <= frame.timeNs);
    const row = wiring.rows[y];
    if (row < 0) {
      return undefined;
    }
    const segment = wiring.segments[x];
    const registers = this.registers.at(Math.max(this.fromNs, frame.timeNs));
    const top = registers.startLine + (registers.scrolledRows ?? 0);
    const line = ((row - top + 2 * RAM_ROWS) % RAM_ROWS) * (registers.zoom ? 2 : 1);
    const share = Math.min(1, line / registers.mux);
    const scannedNs = frame.startNs + Math.max(1, share * (frame.timeNs - frame.startNs));
    const { origins } = this.ram.at(Math.max(this.fromNs, scannedNs));
    return { row, segment, origin: origins[row * this.segments + segment] };
  }

  #read(kind, ...values) {
    if (kind === 'start') {
      [this.firstWord] = values;
    } else if (kind === 'words') {
      this.#readWords(...values);
    } else if (kind === 'entry') {
      const [type, timeNs, endNs, place, firstWord, count, words, name, meaning] = values;
      this.entries.push({ type, timeNs, endNs, place, firstWord, count, words, name, meaning });
    } else if (kind === 'frame') {
      this.frames.push({ startNs: values[0], timeNs: values[1], runs: values[2] });
    } else if (kind === 'wiring') {
      this.wirings.push({ timeNs: values[0], rows: values[1], segments: values[2] });
    } else if (kind === 'ram') {
      this.#looks.push(values);
    } else {
      const timeNs = Math.max(values[0], this.#registerChanges.at(-1)?.timeNs ?? 0);
      this.#registerChanges.push({ timeNs, values: values[1] });
    }
  }

  #readWords(steps) {
    const { times, places, values } = this.words;
    for (let i = 0; i < steps.length; i += 3) {
      times.push((times.at(-1) ?? 0) + steps[i]);
      places.push((places.at(-1) ?? 0) + steps[i + 1]);
      values.push(steps[i + 2]);
    }
  }

  /** A change by a new word has that word's time. Scrolling and copying move older words. */
  #ramChanges() {
    const all = [];
    let cell = 0;
    let origin = 0;
    for (const [movedNs, firstNewWord, steps] of this.#looks) {
      const earliestNs = all.at(-1)?.timeNs ?? 0;
      const found = [];
      for (let i = 0; i < steps.length; i += 4) {
        cell += steps[i];
        origin += steps[i + 3];
        const timeNs = origin >= firstNewWord ? this.word(origin).timeNs : movedNs;
        const [mask, value] = [steps[i + 1], steps[i + 2]];
        found.push({ timeNs: Math.max(earliestNs, timeNs), cell, mask, value, origin });
      }
      found.sort((one, other) => one.timeNs - other.timeNs).forEach((change) => all.push(change));
    }
    this.#looks = [];
    return all;
  }

  #store({ cells, origins }, { cell, mask, value, origin }) {
    cells[cell] = this.rowsPerPage === 1 ? value : (cells[cell] & ~mask) | (value & mask);
    const topRow = Math.floor(cell / this.segments) * this.rowsPerPage;
    for (let row = 0; row < this.rowsPerPage; row++) {
      if ((mask >> row) & 1) {
        origins[(topRow + row) * this.segments + (cell % this.segments)] = origin;
      }
    }
  }
}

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

