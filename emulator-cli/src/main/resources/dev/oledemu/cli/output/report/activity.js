/* exported ActivityChart */

const AXIS_HEIGHT = 16;
const MARK_HEIGHT = 8;
const COMMAND_HEIGHT = 6;
const LEAST_TICK_GAP = 90;

/** Draws the bus traffic and the findings of a stretch of time. */
class ActivityChart {
  canvas = typedById('activity', HTMLCanvasElement);
  context = contextOf(this.canvas);

  /**
   * @param {Recording} recording
   * @param {Stretch} stretch
   */
  constructor(recording, stretch) {
    this.recording = recording;
    this.stretch = stretch;
    // Each severity has a lane of its own, so that no marker covers one of another kind.
    this.lanes = ['error', 'warning', 'note'].filter((lane) =>
      recording.subject.findings.some(({ severity }) => severity === lane),
    );
  }

  draw() {
    const { canvas, context } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    if (width > 0) {
      this.#drawAxis(width, height);
      this.#drawTraffic(width, height - AXIS_HEIGHT);
      this.#drawFindings(width);
    }
  }

  /** @param {number} width */
  #drawFindings(width) {
    const { findings, fromNs, toNs } = this.recording.subject;
    for (const { severity, timeNs } of findings) {
      const x = this.stretch.shareOf(clamp(timeNs, fromNs, toNs)) * width;
      const top = this.lanes.indexOf(severity) * MARK_HEIGHT;
      this.context.fillStyle = themeColour(severity);
      this.context.fill(new Path2D(`M${x - 6} ${top} h12 l-6 ${MARK_HEIGHT} z`));
    }
  }

  /**
   * @param {number} width
   * @param {number} floor
   */
  #drawTraffic(width, floor) {
    const { context, stretch } = this;
    // The last column takes in the stretch's very last moment.
    const edgeNs = (/** @type {number} */ x) => stretch.timeAt(x / width) + (x === width ? 1 : 0);
    const columns = Array.from({ length: width }, (_, x) => this.recording.words.between(edgeNs(x), edgeNs(x + 1)));
    const base = floor - COMMAND_HEIGHT - 1;
    const room = base - Math.max(1, this.lanes.length) * MARK_HEIGHT;
    // Heights go by the square root, so that a trickle still shows beside a burst.
    const unit = room / Math.sqrt(Math.max(1, ...columns.map(({ data }) => data)));
    context.fillStyle = themeColour('data');
    columns.forEach(({ data }, x) => context.fillRect(x, base, 1, -Math.ceil(Math.sqrt(data) * unit)));
    context.fillStyle = themeColour('commands');
    columns.forEach(({ commands }, x) => context.fillRect(x, floor, 1, commands > 0 ? -COMMAND_HEIGHT : 0));
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #drawAxis(width, height) {
    const { context, stretch } = this;
    const leastNs = Math.max(1, (stretch.lengthNs * LEAST_TICK_GAP) / width);
    const decade = 10 ** Math.floor(Math.log10(leastNs));
    const stepNs = decade * ([1, 2, 5].find((factor) => factor * decade >= leastNs) ?? 10);
    const [unit, unitNs] = stepNs >= 1e8 ? ['s', 1e9] : ['ms', 1e6];
    context.font = '11px system-ui, sans-serif';
    context.fillStyle = themeColour('quiet');
    for (let timeNs = Math.ceil(stretch.startNs / stepNs) * stepNs; timeNs < stretch.timeAt(1); timeNs += stepNs) {
      const x = Math.round(stretch.shareOf(timeNs) * width);
      const label = `${timeNs / unitNs} ${unit}`;
      context.fillRect(x, height - AXIS_HEIGHT + 2, 1, 6);
      if (x + 4 + context.measureText(label).width < width) {
        context.fillText(label, x + 4, height - 3);
      }
    }
  }
}
