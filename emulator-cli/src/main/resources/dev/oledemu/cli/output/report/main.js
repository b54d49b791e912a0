// Keeps the views at one moment, and moves that moment.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PAGE_OF_ENTRIES = 10;

class Page {
  playing = false;

  constructor(recording) {
    this.recording = recording;
    const goTo = (timeNs) => this.goTo(timeNs);
    this.panel = new PanelView(recording);
    this.ram = new RamView(recording);
    this.registers = new RegisterView();
    this.timeline = new Timeline(recording, goTo);
    this.listing = new Listing(recording, (index) => this.goToEntry(index));
    listFindings(recording, goTo);
    document.title = `${recording.name} – oledemu`;
    byId('name').textContent = recording.name;
    byId('hardware').textContent = [recording.chip, recording.panel, recording.bus].join(' · ');
    for (const note of recording.notes) {
      byId('notes').appendChild(document.createElement('li')).textContent = note;
    }
    this.#listen();
    this.timeline.draw();
    this.goTo(recording.toNs);
  }

  goTo(timeNs, entry) {
    this.#setPlaying(false);
    this.#moveTo(timeNs, entry);
  }

  /** Goes to when the entry's last word has landed, so that its effect is in sight. */
  goToEntry(index) {
    const { entries } = this.recording;
    const chosen = clamp(index, 0, entries.length - 1);
    this.goTo(entries[chosen]?.endNs ?? this.timeNs, entries.length > 0 ? chosen : -1);
  }

  step(direction) {
    const { pictures, fromNs, toNs } = this.recording;
    const passed = (timeNs) => countUpTo(pictures, timeNs, (picture) => picture.timeNs);
    const target = pictures[passed(this.timeNs) - 1 + direction];
    this.goTo(target?.timeNs ?? (direction > 0 ? toNs : fromNs));
  }

  togglePlay() {
    if (!this.playing && this.timeNs >= this.recording.toNs) {
      this.#moveTo(this.recording.fromNs);
    }
    this.#setPlaying(!this.playing);
  }

  #setPlaying(playing) {
    this.playing = playing;
    byId('play').textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(this.request);
    if (playing) {
      this.request = requestAnimationFrame((nowMs) => this.#advance(nowMs, nowMs));
    }
  }

  #advance(lastMs, nowMs) {
    this.#moveTo(this.timeNs + Math.round((nowMs - lastMs) * 1e6 * byId('speed').value));
    this.request = requestAnimationFrame((nextMs) => this.#advance(nowMs, nextMs));
    if (this.timeNs >= this.recording.toNs) {
      this.#setPlaying(false);
    }
  }

  #moveTo(timeNs, entry) {
    this.timeNs = clamp(timeNs, this.recording.fromNs, this.recording.toNs);
    this.listing.show(entry ?? this.listing.indexAt(this.timeNs));
    this.timeline.show(this.timeNs);
    this.#showState();
  }

  #showState() {
    const registers = this.recording.registers.at(this.timeNs);
    const source = this.point && this.#explainPixel(registers);
    this.panel.show(this.timeNs, this.point);
    this.ram.show(this.timeNs, registers, source);
    this.registers.show(registers);
  }

  #explainPixel({ columnsReversed }) {
    const { recording } = this;
    const [x, y] = this.panel.unturned(...this.point);
    const source = recording.source(x, y, this.timeNs);
    this.origin = source && recording.word(source.origin);
    byId('origin').hidden = !this.origin;
    if (!source) {
      byId('pixel').textContent = `Pixel ${x}, ${y}: its row is not driven.`;
      return undefined;
    }
    const { row, segment } = source;
    const column = columnsReversed ? recording.segments - 1 - segment : segment;
    const within = recording.rowsPerPage === 1 ? `row ${row}` : `page ${row >> 3}, bit ${row % 8}`;
    byId('pixel').textContent =
      `Pixel ${x}, ${y} shows column ${column}, ${within}: ${this.#describeOrigin(source.origin)}.`;
    return source;
  }

  #describeOrigin(number) {
    const { entries, placeUnit } = this.recording;
    if (!this.origin) {
      return number === NEVER_WRITTEN ? 'never written' : 'written before this report starts';
    }
    const { value, place, timeNs, data } = this.origin;
    const entry = entries.findLast((each) => each.firstWord <= number && each.count > 0);
    const noun = value > 0xff ? 'word' : 'byte';
    const within = entry ? `, ${noun} ${number - entry.firstWord + 1} of ${entry.count} in ${entry.name}` : '';
    const role = data ? `written by the ${noun}` : 'drawn by the command that ends with';
    return `${role} ${hex(value)} at ${placeUnit} ${place}, ${milliseconds(timeNs)}${within}`;
  }

  #choosePixel(point) {
    this.point = point;
    this.#showState();
  }

  #listen() {
    const onClick = (id, action) => byId(id).addEventListener('click', action);
    onClick('previous', () => this.step(-1));
    onClick('next', () => this.step(1));
    onClick('play', () => this.togglePlay());
    onClick('origin', () => this.goTo(this.origin.timeNs));
    onClick('panel', (event) => this.#choosePixel(this.panel.pointOf(event)));
    addEventListener('resize', () => {
      this.timeline.draw();
      this.#moveTo(this.timeNs, this.listing.selected);
    });
    addEventListener('keydown', (event) => {
      const action = event.ctrlKey || event.altKey || event.metaKey ? null : this.#actionOf(event);
      if (action) {
        event.preventDefault();
        action();
      }
    });
  }

  #actionOf({ key, target, shiftKey }) {
    if (target.matches('select, #registers') || (key === ' ' && target.matches('button'))) {
      return null;
    }
    if (target.id === 'panel' && key in ARROWS) {
      const [x, y] = this.point ?? [0, 0];
      const [right, down] = ARROWS[key].map((unit) => unit * (shiftKey ? 8 : 1));
      return () => this.#choosePixel(this.panel.nearest(x + right, y + down));
    }
    const byEntries = (count) => () => this.goToEntry(this.listing.selected + count);
    return {
      ' ': () => this.togglePlay(),
      ArrowLeft: () => this.step(-1),
      ArrowRight: () => this.step(1),
      ArrowUp: byEntries(-1),
      ArrowDown: byEntries(1),
      PageUp: byEntries(-PAGE_OF_ENTRIES),
      PageDown: byEntries(PAGE_OF_ENTRIES),
      Home: () => this.goTo(this.recording.fromNs),
      End: () => this.goTo(this.recording.toNs),
    }[key];
  }
}

byId('name').textContent = 'Loading…';
unpack(byId('data').textContent)
  .then((data) => {
    new Page(new Recording(data));
    document.body.dataset.ready = 'true';
  })
  .catch((problem) => {
    byId('name').textContent = `This report cannot be shown: ${problem.message}`;
  });
