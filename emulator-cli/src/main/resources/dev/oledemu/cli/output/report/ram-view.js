/* exported RamView */

const RAM_ON = 0xc5d0de;
const RAM_OFF = 0x07090c;
const RAM_UNWRITTEN = 0x2a2233;

/** RAM as the driver addresses it, with column 0 on the left. */
class RamView extends PixelCanvas {
  /** @param {Recording} recording */
  constructor(recording) {
    super('ram', recording.subject.segments, RAM_ROWS);
    this.recording = recording;
  }

  /**
   * @param {number} timeNs
   * @param {Registers} registers
   * @param {RamBit} [ringedBit]
   */
  show(timeNs, registers, ringedBit) {
    const { recording, width } = this;
    const { rowsPerPage } = recording;
    const { cells, origins } = recording.ram.at(timeNs);
    this.draw((column, row) => {
      const segment = recording.remapped(column, registers);
      const cell = cells[Math.floor(row / rowsPerPage) * width + segment];
      const lit = rowsPerPage === 1 ? widen565(cell) : ((cell >> (row % 8)) & 1) * RAM_ON;
      return lit || (origins[row * width + segment] === NEVER_WRITTEN ? RAM_UNWRITTEN : RAM_OFF);
    });
    this.rule('#64748b50', width, 8);
    this.#showAddresses(registers);
    if (ringedBit) {
      this.ring([recording.remapped(ringedBit.segment, registers), ringedBit.row]);
    }
  }

  /** @param {Registers} registers */
  #showAddresses({ addressMode, column, page, columnStart, columnEnd, pageStart, pageEnd }) {
    const tall = this.recording.rowsPerPage;
    /** @type {(colour: string, first: Point, last: Point) => void} */
    const box = (colour, [left, top], [right, bottom]) => {
      const [along, down] = [right - left + 1, (bottom - top + 1) * tall];
      if (addressMode === 'seg-page') {
        this.outline(colour, [top * tall, left], down, along);
      } else {
        this.outline(colour, [left, top * tall], along, down);
      }
    };
    box('window', [columnStart, pageStart], [columnEnd, pageEnd]);
    const margin = tall === 1 ? 1 : 0;
    box('pointer', [column - margin, page - margin], [column + margin, page + margin]);
    const noun = tall === 1 ? 'row' : 'page';
    byId('pointer').textContent = `pointer: column ${column}, ${noun} ${page}`;
    byId('window').textContent = `window: columns ${columnStart}–${columnEnd}, ${noun}s ${pageStart}–${pageEnd}`;
  }
}

/** @param {number} cell */
function widen565(cell) {
  /** @type {(level: number, bits: number) => number} */
  const widen = (level, bits) => (level << (8 - bits)) | (level >> (2 * bits - 8));
  return (widen(cell >> 11, 5) << 16) | (widen((cell >> 5) & 63, 6) << 8) | widen(cell & 31, 5);
}
