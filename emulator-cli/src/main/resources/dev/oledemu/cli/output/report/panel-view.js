/* exported PanelView */

const UNLIT = 0x12151a;

/** The glass at one moment. Points are those of the turned picture, and pixels the panel's own. */
class PanelView extends PixelCanvas {
  /** @param {Recording} recording */
  constructor(recording) {
    const { width, height, rotation } = recording.subject;
    const upright = rotation % 180 === 0;
    super('panel', upright ? width : height, upright ? height : width);
    this.recording = recording;
  }

  /** @param {Point} point */
  pixelAt(point) {
    return turnedBack(point, this.width, this.height, this.recording.subject.rotation);
  }

  /** @param {Point} pixel */
  pointAt(pixel) {
    const { width, height, rotation } = this.recording.subject;
    return turnedBack(pixel, width, height, (360 - rotation) % 360);
  }

  /**
   * @param {number} timeNs
   * @param {Point} [ringedPixel]
   */
  show(timeNs, ringedPixel) {
    const { width, grid } = this.recording.subject;
    const pixels = this.recording.glass.at(timeNs);
    this.draw((...point) => {
      const [x, y] = this.pixelAt(point);
      return pixels[y * width + x] || (grid ? UNLIT : 0);
    });
    if (grid) {
      this.rule('#00000050', 1, 1);
    }
    if (ringedPixel) {
      this.ring(this.pointAt(ringedPixel));
    }
    const frame = this.recording.frameAt(timeNs);
    byId('frame').textContent = frame.timeNs
      ? `scanned ${milliseconds(frame.startNs)} to ${milliseconds(frame.timeNs)}`
      : 'no frame yet';
  }
}

/**
 * Where a point of a picture of this size was, before the picture was turned clockwise.
 * @param {Point} point
 * @param {number} width
 * @param {number} height
 * @param {number} degrees
 */
function turnedBack([x, y], width, height, degrees) {
  const [right, bottom] = [width - 1 - x, height - 1 - y];
  /** @type {Point[]} */
  const quarters = [
    [x, y],
    [y, right],
    [right, bottom],
    [bottom, x],
  ];
  return quarters[degrees / 90];
}
