// Bus activity and findings along the whole recording.

const AXIS_HEIGHT = 16;
const MARK_HEIGHT = 9;
const COMMAND_HEIGHT = 6;

class Timeline {
  constructor(recording, goTo) {
    this.recording = recording;
    this.lengthNs = Math.max(1, recording.toNs - recording.fromNs);
    this.slider = byId('seek');
    this.slider.addEventListener('input', () =>
      goTo(recording.fromNs + Math.round((this.slider.value / this.slider.max) * this.lengthNs)));
  }

  show(timeNs) {
    this.slider.value = this.#share(timeNs) * this.slider.max;
    this.slider.setAttribute('aria-valuetext', milliseconds(timeNs));
    byId('playhead').style.left = `${100 * this.#share(timeNs)}%`;
    byId('time').textContent = milliseconds(timeNs);
  }

  draw() {
    const canvas = byId('activity');
    const { clientWidth: width, clientHeight: height } = canvas;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const context = canvas.getContext('2d');
    context.scale(devicePixelRatio, devicePixelRatio);
    this.#drawAxis(context, width, height);
    this.#drawTraffic(context, width, height - AXIS_HEIGHT);
    for (const { severity, timeNs } of this.recording.findings) {
      const x = this.#share(timeNs) * width;
      context.fillStyle = themeColour(severity);
      context.fill(new Path2D(`M${x - 6} 0 h12 l-6 ${MARK_HEIGHT} z`));
    }
  }

  #share(timeNs) {
    return clamp((timeNs - this.recording.fromNs) / this.lengthNs, 0, 1);
  }

  #drawTraffic(context, width, floor) {
    const { times, values } = this.recording.words;
    const data = new Float64Array(width);
    const commands = new Uint8Array(width);
    times.forEach((timeNs, i) => {
      const x = Math.min(width - 1, Math.floor(this.#share(timeNs) * width));
      if (values[i] >= DATA_FLAG) {
        data[x]++;
      } else {
        commands[x] = 1;
      }
    });
    const base = floor - COMMAND_HEIGHT - 1;
    // Heights go by the square root, so that a trickle still shows beside a burst.
    const unit = (base - MARK_HEIGHT) / Math.sqrt(Math.max(1, ...data));
    context.fillStyle = themeColour('data');
    data.forEach((count, x) => context.fillRect(x, base, 1, -Math.ceil(Math.sqrt(count) * unit)));
    context.fillStyle = themeColour('commands');
    commands.forEach((any, x) => context.fillRect(x, floor, 1, -any * COMMAND_HEIGHT));
  }

  #drawAxis(context, width, height) {
    const { fromNs, toNs } = this.recording;
    const leastNs = Math.max(1, (this.lengthNs * 90) / width);
    const decade = 10 ** Math.floor(Math.log10(leastNs));
    const stepNs = [1, 2, 5, 10].map((factor) => factor * decade).find((ns) => ns >= leastNs);
    const [unit, unitNs] = stepNs >= 1e8 ? ['s', 1e9] : ['ms', 1e6];
    context.font = '11px system-ui, sans-serif';
    context.fillStyle = themeColour('quiet');
    for (let timeNs = Math.ceil(fromNs / stepNs) * stepNs; timeNs < toNs; timeNs += stepNs) {
      const x = Math.round(this.#share(timeNs) * width);
      const label = `${timeNs / unitNs} ${unit}`;
      context.fillRect(x, height - AXIS_HEIGHT + 2, 1, 6);
      if (x + 4 + context.measureText(label).width < width) {
        context.fillText(label, x + 4, height - 3);
      }
    }
  }
}

