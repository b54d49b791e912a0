// The panel, the RAM and the registers at one moment.

const LEAST_SCALE = 3;
const UNLIT = 0x12151a;
const RAM_ON = 0xc5d0de;
const RAM_OFF = 0x07090c;
const RAM_UNWRITTEN = 0x2a2233;

/** Shows a small picture at the largest whole scale that fits, or shrunk from the least scale. */
class PixelCanvas {
  constructor(canvas, width, height) {
    Object.assign(this, { canvas, width, height });
    this.context = canvas.getContext('2d');
    this.small = Object.assign(document.createElement('canvas'), { width, height });
    this.image = new ImageData(width, height);
  }

  draw(colourAt) {
    const { canvas, context, width, height, image } = this;
    const room = canvas.parentElement;
    const fit = Math.min(room.clientWidth / width, room.clientHeight / height);
    this.scale = Math.max(LEAST_SCALE, Math.floor(fit * devicePixelRatio));
    canvas.width = width * this.scale;
    canvas.height = height * this.scale;
    canvas.style.width = `${width * Math.min(fit, this.scale / devicePixelRatio)}px`;
    const bytes = new DataView(image.data.buffer);
    for (let i = 0; i < width * height; i++) {
      bytes.setInt32(4 * i, (colourAt(i % width, Math.floor(i / width)) << 8) | 0xff);
    }
    this.small.getContext('2d').putImageData(image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(this.small, 0, 0, canvas.width, canvas.height);
  }

  rule(colour, everyColumn, everyRow) {
    const { canvas, context, scale } = this;
    context.fillStyle = colour;
    for (let x = everyColumn; x < this.width; x += everyColumn) {
      context.fillRect(x * scale - 1, 0, 1, canvas.height);
    }
    for (let y = everyRow; y < this.height; y += everyRow) {
      context.fillRect(0, y * scale - 1, canvas.width, 1);
    }
  }

  outline(colour, x, y, width, height) {
    const { context, scale } = this;
    context.strokeStyle = themeColour(colour);
    context.lineWidth = 2;
    context.strokeRect(x * scale + 1, y * scale + 1, width * scale - 2, height * scale - 2);
  }

  ring(x, y) {
    this.outline('warning', x - 1, y - 1, 3, 3);
  }
}

class PanelView extends PixelCanvas {
  constructor(recording) {
    const { width, height, rotation } = recording;
    super(byId('panel'), ...(rotation % 180 === 0 ? [width, height] : [height, width]));
    this.recording = recording;
  }

  /** The panel's own coordinates for a point of the turned picture. */
  unturned(x, y) {
    const [right, bottom] = [this.width - 1 - x, this.height - 1 - y];
    return [[x, y], [y, right], [right, bottom], [bottom, x]][this.recording.rotation / 90];
  }

  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return this.nearest(
      Math.floor(((event.clientX - box.left) / box.width) * this.width),
      Math.floor(((event.clientY - box.top) / box.height) * this.height));
  }

  nearest(x, y) {
    return [clamp(x, 0, this.width - 1), clamp(y, 0, this.height - 1)];
  }

  show(timeNs, point) {
    const { glass, width, grid } = this.recording;
    const pixels = glass.at(timeNs);
    this.draw((turnedX, turnedY) => {
      const [x, y] = this.unturned(turnedX, turnedY);
      return pixels[y * width + x] || (grid ? UNLIT : 0);
    });
    if (grid) {
      this.rule('#00000050', 1, 1);
    }
    if (point) {
      this.ring(...point);
    }
    const frame = this.recording.frameAt(timeNs);
    byId('frame').textContent = frame.timeNs
      ? `scanned ${milliseconds(frame.startNs)} to ${milliseconds(frame.timeNs)}`
      : 'no frame yet';
  }
}

/** RAM as the driver addresses it, with column 0 on the left. */
class RamView extends PixelCanvas {
  constructor(recording) {
    super(byId('ram'), recording.segments, RAM_ROWS);
    this.recording = recording;
  }

  show(timeNs, registers, source) {
    const { segments, rowsPerPage } = this.recording;
    const { cells, origins } = this.recording.ram.at(timeNs);
    const across = (index) => (registers.columnsReversed ? segments - 1 - index : index);
    this.draw((column, row) => {
      const cell = cells[Math.floor(row / rowsPerPage) * segments + across(column)];
      const lit = rowsPerPage === 1 ? widen565(cell) : ((cell >> (row % 8)) & 1) * RAM_ON;
      const unwritten = origins[row * segments + across(column)] === NEVER_WRITTEN;
      return lit || (unwritten ? RAM_UNWRITTEN : RAM_OFF);
    });
    this.rule('#64748b50', segments, 8);
    this.#showAddresses(registers);
    if (source) {
      this.ring(across(source.segment), source.row);
    }
  }

  #showAddresses({ addressMode, column, page, columnStart, columnEnd, pageStart, pageEnd }) {
    const tall = this.recording.rowsPerPage;
    const box = (colour, left, top, right, bottom) => {
      const [along, down] = [right - left + 1, (bottom - top + 1) * tall];
      if (addressMode === 'seg-page') {
        this.outline(colour, top * tall, left, down, along);
      } else {
        this.outline(colour, left, top * tall, along, down);
      }
    };
    box('window', columnStart, pageStart, columnEnd, pageEnd);
    const margin = tall === 1 ? 1 : 0;
    box('pointer', column - margin, page - margin, column + margin, page + margin);
    const noun = tall === 1 ? 'row' : 'page';
    byId('pointer').textContent = `pointer: column ${column}, ${noun} ${page}`;
    byId('window').textContent =
      `window: columns ${columnStart}–${columnEnd}, ${noun}s ${pageStart}–${pageEnd}`;
  }
}

function widen565(cell) {
  const [high, middle, low] = [cell >> 11, (cell >> 5) & 63, cell & 31];
  const widen = (level, bits) => (level << (8 - bits)) | (level >> (2 * bits - 8));
  return (widen(high, 5) << 16) | (widen(middle, 6) << 8) | widen(low, 5);
}

/** Marks the values that differ from those shown before. */
class RegisterView {
  #values = new Map();

  show({ columnsReversed, ...registers }) {
    for (const [name, value] of Object.entries(registers)) {
      if (!this.#values.has(name)) {
        this.#values.set(name, element('dd', value));
        byId('registers').append(element('dt', name), this.#values.get(name));
      }
      const shown = this.#values.get(name);
      shown.classList.toggle('changed', shown.textContent !== String(value));
      shown.textContent = value;
    }
  }
}

