/* exported Listing */

/** The commands that pass the search and the filter. An index counts all entries, and a position those listed. */
class Listing {
  selected = -1;
  search = typedById('search', HTMLInputElement);
  #kind = typedById('kind', HTMLSelectElement);
  #scroller = new RowScroller(byId('listing'), byId('rows'), (position) => this.#row(position));
  /** @type {number[]} */
  #listed = [];
  /** @type {Query | undefined} */
  #query;

  /**
   * @param {Recording} recording
   * @param {(index: number) => void} choose
   */
  constructor(recording, choose) {
    this.recording = recording;
    this.choose = choose;
    this.search.addEventListener('input', () => this.#filter());
    this.#kind.addEventListener('change', () => this.#filter());
    onClick('rows', ({ target }) => {
      const row = target instanceof Element && target.closest('.row');
      if (row instanceof HTMLElement) {
        choose(Number(row.dataset.index));
      }
    });
    this.#filter();
  }

  /** @param {number} index */
  show(index) {
    if (index !== this.selected) {
      this.selected = index;
      this.#scroller.reveal(this.#position());
    }
    this.draw();
  }

  draw() {
    const { box } = this.#scroller;
    this.#scroller.draw();
    if (this.#selectedIsListed()) {
      box.setAttribute('aria-activedescendant', `entry-${this.selected}`);
    } else {
      box.removeAttribute('aria-activedescendant');
    }
  }

  /**
   * Chooses the listed entry that lies so many rows on, or the one at the end.
   * @param {number} rows
   */
  move(rows) {
    this.#chooseAt(clamp(this.#positionAfter(rows), 0, this.#listed.length - 1));
  }

  /**
   * Chooses the next or previous match, going round at the ends.
   * @param {1 | -1} direction
   */
  cycle(direction) {
    this.#chooseAt((this.#positionAfter(direction) + this.#listed.length) % this.#listed.length);
  }

  /** @param {number} position */
  #chooseAt(position) {
    if (this.#listed.length > 0) {
      this.choose(this.#listed[position]);
    }
  }

  /** @param {number} rows */
  #positionAfter(rows) {
    return this.#position() + rows + (rows < 0 && !this.#selectedIsListed() ? 1 : 0);
  }

  /** That of the selected entry, or else of the last listed before it. */
  #position() {
    return countWhile(this.#listed, (index) => index <= this.selected) - 1;
  }

  #selectedIsListed() {
    return this.#listed[this.#position()] === this.selected;
  }

  #filter() {
    const { entries } = this.recording;
    const kind = this.#kind.value;
    const query = this.search.value.trim() === '' ? undefined : new Query(this.search.value, this.recording);
    this.#query = query;
    this.#listed = [];
    entries.forEach((entry, index) => {
      if ((kind === '' || entry.type === kind) && (!query || query.matches(entry))) {
        this.#listed.push(index);
      }
    });
    const share = query || kind ? `${grouped(this.#listed.length)} of ` : '';
    byId('entry-count').textContent = share + grouped(entries.length);
    this.#scroller.setCount(this.#listed.length);
    this.#scroller.reveal(this.#position());
    this.draw();
  }

  /** @param {number} position */
  #row(position) {
    const index = this.#listed[position];
    const entry = this.recording.entries[index];
    const { type, timeNs, place, wording } = entry;
    const { name, meaning } = wording;
    const bytes = this.#bytesOf(entry);
    const row = element('div', '', `row ${type}`);
    const cells = [milliseconds(timeNs), `${this.recording.subject.placeUnit} ${place}`, bytes, name, meaning];
    row.append(...cells.map((text) => element('span', text)));
    row.id = `entry-${index}`;
    row.title = `${bytes}\n${name}\n${meaning}`;
    row.dataset.index = String(index);
    row.role = 'option';
    row.ariaSelected = String(index === this.selected);
    row.ariaPosInSet = String(position + 1);
    row.ariaSetSize = String(this.#listed.length);
    return row;
  }

  /**
   * A long run of data is shown from the bytes that were searched for.
   * @param {Entry} entry
   */
  #bytesOf(entry) {
    const { firstWord, count, words } = entry;
    const skipped = count > words.length ? Math.max(0, this.#query?.offsetIn(entry) ?? 0) : 0;
    const shown =
      skipped === 0
        ? words
        : words.slice(0, count - skipped).map((_, i) => this.recording.words.value(firstWord + skipped + i));
    return (skipped > 0 ? '…' : '') + shown.map(hex).join(' ') + (skipped + shown.length < count ? '…' : '');
  }
}
