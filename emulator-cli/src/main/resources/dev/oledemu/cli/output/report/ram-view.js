/* exported RamView */

const RAM_ON = 0xc5d0de;
const RAM_OFF = 0x07090c;
const RAM_UNWRITTEN = 0x2a2233;

/** RAM as the driver addresses it, with column 0 on the left. */
class RamView extends PixelCanvas {
  /** @param {Recording} recording */
  constructor(recording) {
    super('ram', recording.subject.segments, recording.subject.rows);
    this.recording = recording;
  }

  /**
   * @param {number} timeNs
   * @param {Registers} registers
   * @param {RamBit} [ringedBit]
   */
  show(timeNs, registers, ringedBit) {
    const { recording, width } = this;
    const { rowsPerPage, subject } = recording;
    const { cells, origins } = recording.ram.at(timeNs);
    this.draw((...point) => {
      const [segment, row] = recording.remapped(point, registers);
      const cell = cells[Math.floor(row / rowsPerPage) * width + segment];
      const lit = rowsPerPage === 1 ? colourOfCell(cell, subject) : ((cell >> (row % 8)) & 1) * RAM_ON;
      return lit || (origins[row * width + segment] === NEVER_WRITTEN ? RAM_UNWRITTEN : RAM_OFF);
    });
    this.rule('#64748b50', width, 8);
    this.#showAddresses(registers);
    if (ringedBit) {
      this.ring(recording.remapped([ringedBit.segment, ringedBit.row], registers));
    }
  }

  /** @param {Registers} registers */
  #showAddresses({ addressMode, column, page, columnStart, columnEnd, pageStart, pageEnd }) {
    const { rowsPerPage: tall, segmentsPerColumn: wide } = this.recording;
    /** @type {(colour: string, first: Point, last: Point) => void} */
    const box = (colour, [left, top], [right, bottom]) => {
      const [along, down] = [right - left + 1, (bottom - top + 1) * tall];
      if (addressMode === 'seg-page') {
        this.outline(colour, [top * tall, left], down, along);
      } else {
        this.outline(colour, [left * wide, top * tall], along * wide, down);
      }
    };
    box('window', [columnStart, pageStart], [columnEnd, pageEnd]);
    if (tall === 1) {
      this.outline('pointer', [column * wide - 1, page - 1], wide + 2, 3);
    } else {
      box('pointer', [column, page], [column, page]);
    }
    const noun = tall === 1 ? 'row' : 'page';
    byId('pointer').textContent = `pointer: column ${column}, ${noun} ${page}`;
    byId('window').textContent = `window: columns ${columnStart}–${columnEnd}, ${noun}s ${pageStart}–${pageEnd}`;
  }
}

/**
 * A grey or a colour pixel of RAM as the glass shows it.
 * @param {number} cell
 * @param {Subject} subject
 */
function colourOfCell(cell, { format, blueIsHighest }) {
  /** @type {(level: number, bits: number) => number} */
  const widen = (level, bits) => (level << (8 - bits)) | (level >> (2 * bits - 8));
  if (format !== 'RGB565' && format !== 'RGB666') {
    return widen(cell, 4) * 0x010101;
  }
  const outer = format === 'RGB565' ? 5 : 6;
  const high = widen(cell >> (outer + 6), outer);
  const green = widen((cell >> outer) & 63, 6) << 8;
  const low = widen(cell & ((1 << outer) - 1), outer);
  return blueIsHighest ? (low << 16) | green | high : (high << 16) | green | low;
}
