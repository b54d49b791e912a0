/* exported Page */

/** Keeps the views at one moment, and moves that moment. */
class Page {
  #timeNs = 0;
  /** @type {Choice | undefined} */
  #choice;
  /** @type {Source | undefined} */
  #source;

  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.address = new AddressBar(
      () => this.#moment(),
      (moment) => this.#follow(moment),
    );
    this.panel = new PanelView(recording);
    this.ram = new RamView(recording);
    this.origin = new OriginView(recording);
    this.registers = new RegisterView(recording);
    this.timeline = new Timeline(
      recording,
      (timeNs) => this.goTo(timeNs),
      () => this.address.updateSoon(),
    );
    // An entry's effect is in sight once its last word has landed.
    this.listing = new Listing(recording, (index) => this.goTo(recording.entries[index].endNs, index));
    this.player = new Player((elapsedNs) => {
      this.#moveTo(this.#timeNs + elapsedNs);
      return this.#timeNs < recording.subject.toNs;
    });
    listFindings(recording.subject, ({ timeNs, place }) => this.goTo(timeNs, recording.entryAt(timeNs, place)));
    this.#listen();
  }

  /**
   * @param {number} timeNs
   * @param {number} [entry] the index to select, if not that of the last entry by then
   * @param {number} [askedNs] the moment for which the chosen pixel is explained, if not this one
   */
  goTo(timeNs, entry, askedNs) {
    this.player.setPlaying(false);
    this.#moveTo(timeNs, entry, askedNs);
  }

  /** @param {1 | -1} direction */
  step(direction) {
    const { pictures, subject } = this.recording;
    const target = pictures[countUpTo(pictures, this.#timeNs) - 1 + direction];
    this.goTo(target?.timeNs ?? (direction > 0 ? subject.toNs : subject.fromNs));
  }

  togglePlay() {
    const { fromNs, toNs } = this.recording.subject;
    if (!this.player.playing && this.#timeNs >= toNs) {
      this.#moveTo(fromNs);
    }
    this.player.setPlaying(!this.player.playing);
  }

  /**
   * Moves the choice across a picture as it is seen.
   * @param {Surface} surface
   * @param {Point} by
   */
  moveChoice(surface, [right, down]) {
    const chosen = this.#choice?.surface === surface ? this.#choice.at : undefined;
    const [x, y] = (chosen && surface === 'pixel' ? this.panel.pointAt(chosen) : chosen) ?? [0, 0];
    this.#choose(surface, [x + right, y + down]);
  }

  /**
   * @param {Surface} surface
   * @param {Point} point
   */
  #choose(surface, point) {
    const at = surface === 'pixel' ? this.panel.pixelAt(this.panel.nearest(point)) : this.ram.nearest(point);
    this.#choice = { surface, at };
    this.#showState();
    this.address.updateSoon();
  }

  /** When the byte lands the glass still shows an older one, so the answer stays with the moment of asking. */
  #goToOrigin() {
    const { recording } = this;
    const word = this.#source && recording.words.get(this.#source.origin);
    if (this.#source && word) {
      this.goTo(word.timeNs, recording.entryOfWord(this.#source.origin), this.#choice?.askedNs ?? this.#timeNs);
    }
  }

  /**
   * @param {number} timeNs
   * @param {number} [entry]
   * @param {number} [askedNs]
   */
  #moveTo(timeNs, entry, askedNs) {
    const { fromNs, toNs } = this.recording.subject;
    this.#timeNs = clamp(timeNs, fromNs, toNs);
    this.#choice = this.#choice && { ...this.#choice, askedNs: askedNs && clamp(askedNs, fromNs, toNs) };
    this.listing.show(entry ?? this.recording.entryAt(this.#timeNs));
    this.timeline.show(this.#timeNs);
    this.#showState();
    this.address.updateSoon();
  }

  #showState() {
    const timeNs = this.#timeNs;
    const { registers, worded } = this.recording.registersAt(timeNs);
    const source = this.origin.show(this.#choice, timeNs);
    const pixel =
      this.#choice?.surface === 'pixel' ? this.#choice.at : source && this.recording.pixelOfBit(source, timeNs);
    this.#source = source;
    this.panel.show(timeNs, pixel);
    this.ram.show(timeNs, registers, source);
    this.registers.show(worded);
  }

  /** @returns {Moment} */
  #moment() {
    const { stretch } = this.timeline;
    const { selected } = this.listing;
    return {
      timeNs: this.#timeNs,
      entry: selected === this.recording.entryAt(this.#timeNs) ? undefined : selected,
      choice: this.#choice,
      ...(stretch.isWhole ? {} : { fromNs: stretch.timeAt(0), toNs: stretch.timeAt(1) }),
    };
  }

  /** @param {Moment} moment */
  #follow({ timeNs, entry, choice, fromNs, toNs }) {
    const { subject, entries } = this.recording;
    const [width, height] =
      choice?.surface === 'pixel' ? [subject.width, subject.height] : [subject.segments, subject.rows];
    const linked = entry === undefined ? undefined : entries[entry];
    const startNs = fromNs ?? subject.fromNs;
    this.#choice = choice && choice.at[0] < width && choice.at[1] < height ? choice : undefined;
    this.goTo(timeNs ?? linked?.endNs ?? subject.toNs, linked && entry, choice?.askedNs);
    this.timeline.stretch.set(startNs, (toNs ?? subject.toNs) - startNs);
  }

  #listen() {
    onClick('previous', () => this.step(-1));
    onClick('next', () => this.step(1));
    onClick('play', () => this.togglePlay());
    onClick('panel', (event) => this.#choose('pixel', this.panel.pointOf(event)));
    onClick('ram', (event) => this.#choose('ram', this.ram.pointOf(event)));
    onClick('pixel-origin', () => this.#goToOrigin());
    onClick('ram-origin', () => this.#goToOrigin());
    addEventListener('resize', () => {
      this.timeline.draw();
      this.listing.draw();
      this.#showState();
    });
  }
}
