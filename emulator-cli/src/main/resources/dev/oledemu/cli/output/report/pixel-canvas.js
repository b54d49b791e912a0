/* exported PixelCanvas */

const LEAST_SCALE = 3;

/** Shows a small picture at the largest whole scale that fits, or shrunk from the least scale. */
class PixelCanvas {
  scale = LEAST_SCALE;
  shownWidth = 0;

  /**
   * @param {string} id
   * @param {number} width
   * @param {number} height
   */
  constructor(id, width, height) {
    this.canvas = typedById(id, HTMLCanvasElement);
    this.room = byId(`${id}-stage`);
    this.width = width;
    this.height = height;
    this.context = contextOf(this.canvas);
    this.small = Object.assign(document.createElement('canvas'), { width, height });
    this.image = new ImageData(width, height);
    this.room.style.setProperty('--shape', `${width} / ${height}`);
  }

  /** @param {MouseEvent} event */
  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return this.nearest([
      Math.floor(((event.clientX - box.left) / box.width) * this.width),
      Math.floor(((event.clientY - box.top) / box.height) * this.height),
    ]);
  }

  /**
   * @param {Point} point
   * @returns {Point}
   */
  nearest([x, y]) {
    return [clamp(x, 0, this.width - 1), clamp(y, 0, this.height - 1)];
  }

  /** @param {(x: number, y: number) => number} colourAt */
  draw(colourAt) {
    const { canvas, context, room, width, height, image } = this;
    const fit = Math.min(room.clientWidth / width, room.clientHeight / height);
    this.scale = Math.max(LEAST_SCALE, Math.floor(fit * devicePixelRatio));
    canvas.width = width * this.scale;
    canvas.height = height * this.scale;
    this.shownWidth = width * Math.min(fit, this.scale / devicePixelRatio);
    canvas.style.width = `${this.shownWidth}px`;
    const bytes = new DataView(image.data.buffer);
    for (let i = 0; i < width * height; i++) {
      bytes.setInt32(4 * i, (colourAt(i % width, Math.floor(i / width)) << 8) | 0xff);
    }
    contextOf(this.small).putImageData(image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(this.small, 0, 0, canvas.width, canvas.height);
  }

  /**
   * @param {string} colour
   * @param {number} everyColumn
   * @param {number} everyRow
   */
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

  /**
   * @param {string} colour
   * @param {Point} corner
   * @param {number} width
   * @param {number} height
   */
  outline(colour, [x, y], width, height) {
    const { context, scale } = this;
    context.strokeStyle = themeColour(colour);
    // A canvas that is shrunk to fit needs thicker lines.
    const line = Math.max(2, Math.round((1.5 * this.canvas.width) / Math.max(1, this.shownWidth * devicePixelRatio)));
    context.lineWidth = line;
    context.strokeRect(x * scale + 1, y * scale + 1, width * scale - 2, height * scale - 2);
  }

  /** @param {Point} point */
  ring([x, y]) {
    this.outline('warning', [x - 1, y - 1], 3, 3);
  }
}
