/* exported Gestures */

const WHEEL_PIXELS_PER_DOUBLING = 200;
const WHEEL_PIXELS_PER_LINE = 32;
const TOUCHPAD_PINCH_GAIN = 3;
const FINGER_SLACK = 10;

/** The wheel and two fingers zoom and pan the timeline. One pointer seeks. */
class Gestures {
  /** @type {Map<number, number>} where each pointer that is down was last */
  #clientXs = new Map();
  /** @type {'undecided' | 'seeking' | 'pinching'} */
  #gesture = 'undecided';

  /**
   * @param {HTMLElement} area
   * @param {Stretch} stretch
   * @param {(timeNs: number) => void} goTo
   */
  constructor(area, stretch, goTo) {
    this.area = area;
    this.stretch = stretch;
    this.goTo = goTo;
    area.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    area.addEventListener('pointerdown', (event) => this.#down(event));
    area.addEventListener('pointermove', (event) => this.#move(event));
    area.addEventListener('pointerup', (event) => this.#up(event));
    area.addEventListener('pointercancel', (event) => this.#clientXs.delete(event.pointerId));
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const { deltaX, deltaY, deltaMode, shiftKey, ctrlKey, clientX } = event;
    const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PIXELS_PER_LINE;
    const sideways = Math.abs(deltaX) > Math.abs(deltaY);
    if (sideways || shiftKey) {
      this.stretch.pan(((sideways ? deltaX : deltaY) * pixels) / this.area.clientWidth);
    } else if (deltaY > 0 && this.stretch.isWhole && !ctrlKey) {
      // With nothing to zoom out of, the wheel is for the page.
      return;
    } else {
      // A touchpad's pinch comes as small turns of the wheel with Ctrl.
      const turn = deltaY * pixels * (ctrlKey ? TOUCHPAD_PINCH_GAIN : 1);
      this.stretch.zoom(2 ** (-turn / WHEEL_PIXELS_PER_DOUBLING), this.#shareOf(clientX));
    }
    event.preventDefault();
  }

  /** @param {PointerEvent} event */
  #down({ button, pointerId, pointerType, clientX }) {
    if (button !== 0) {
      return;
    }
    this.area.setPointerCapture(pointerId);
    this.#clientXs.set(pointerId, clientX);
    // A finger may yet be joined by another, or scroll the page.
    this.#gesture = this.#clientXs.size > 1 ? 'pinching' : 'undecided';
    if (pointerType !== 'touch') {
      this.#seek(clientX);
    }
  }

  /** @param {PointerEvent} event */
  #move({ pointerId, clientX }) {
    const lastX = this.#clientXs.get(pointerId);
    if (lastX === undefined) {
      return;
    }
    if (this.#gesture === 'pinching') {
      this.#clientXs.set(pointerId, clientX);
      const other = [...this.#clientXs].find(([id]) => id !== pointerId);
      if (other) {
        const gapTo = (/** @type {number} */ x) => Math.max(FINGER_SLACK, Math.abs(x - other[1]));
        this.stretch.zoom(gapTo(clientX) / gapTo(lastX), this.#shareOf(other[1]));
      }
    } else if (this.#gesture === 'seeking' || Math.abs(clientX - lastX) > FINGER_SLACK) {
      this.#seek(clientX);
    }
  }

  /** @param {PointerEvent} event */
  #up({ pointerId, clientX }) {
    if (this.#clientXs.delete(pointerId) && this.#gesture === 'undecided') {
      this.#seek(clientX);
    }
  }

  /** @param {number} clientX */
  #seek(clientX) {
    this.#gesture = 'seeking';
    this.goTo(Math.round(this.stretch.timeAt(this.#shareOf(clientX))));
  }

  /** @param {number} clientX */
  #shareOf(clientX) {
    const { left, width } = this.area.getBoundingClientRect();
    return clamp((clientX - left) / width, 0, 1);
  }
}
