/* exported Timeline */

/** The playhead on a stretch of the recording, and the controls that choose the stretch. */
class Timeline {
  #area = byId('timeline');
  #panBar = typedById('pan', HTMLInputElement);
  #timeNs = 0;

  /**
   * @param {Recording} recording
   * @param {(timeNs: number) => void} goTo
   * @param {() => void} stretchChanged
   */
  constructor(recording, goTo, stretchChanged) {
    const stretch = new Stretch(recording.subject, () => {
      this.draw();
      stretchChanged();
    });
    this.stretch = stretch;
    this.chart = new ActivityChart(recording, stretch);
    new Gestures(this.#area, stretch, goTo);
    this.#area.ariaValueMin = String(recording.subject.fromNs);
    this.#area.ariaValueMax = String(recording.subject.toNs);
    this.chart.lanes.forEach((lane) => byId('legend').append(' ', element('span', lane, `key ${lane}`)));
    onClick('zoom-in', () => this.zoom(2));
    onClick('zoom-out', () => this.zoom(1 / 2));
    onClick('zoom-whole', () => stretch.showWhole());
    this.#panBar.addEventListener('input', () =>
      stretch.set(stretch.earliestNs + this.#panBar.valueAsNumber, stretch.lengthNs),
    );
  }

  /**
   * Zooms about the playhead, or about the middle if that is out of sight.
   * @param {number} factor
   */
  zoom(factor) {
    const { stretch } = this;
    stretch.zoom(factor, stretch.holds(this.#timeNs) ? stretch.shareOf(this.#timeNs) : 0.5);
  }

  /** @param {number} timeNs */
  show(timeNs) {
    this.#timeNs = timeNs;
    this.stretch.reveal(timeNs);
    this.#area.ariaValueNow = String(timeNs);
    this.#area.ariaValueText = milliseconds(timeNs);
    byId('time').textContent = milliseconds(timeNs);
    this.#placePlayhead();
  }

  draw() {
    const { startNs, lengthNs, earliestNs, wholeNs, isWhole } = this.stretch;
    this.chart.draw();
    this.#placePlayhead();
    byId('stretch').textContent = `${milliseconds(startNs)} to ${milliseconds(startNs + lengthNs)}`;
    this.#panBar.max = String(wholeNs - lengthNs);
    this.#panBar.valueAsNumber = startNs - earliestNs;
    this.#panBar.disabled = isWhole;
    this.#panBar.style.setProperty('--thumb', `${Math.max(32, (this.#area.clientWidth * lengthNs) / wholeNs)}px`);
  }

  #placePlayhead() {
    const playhead = byId('playhead');
    playhead.hidden = !this.stretch.holds(this.#timeNs);
    playhead.style.left = `${100 * this.stretch.shareOf(this.#timeNs)}%`;
  }
}
