/* exported RowScroller */

const ROW_HEIGHT = 22;
// Browsers cut off an element at 17 to 33 million pixels, which the longest listings exceed.
const TALLEST_LIST = 8_000_000;

/** Scrolls through any number of rows, of which only those in sight are on the page. */
class RowScroller {
  #count = 0;

  /**
   * @param {HTMLElement} box
   * @param {HTMLElement} list
   * @param {(position: number) => HTMLElement} rowAt
   */
  constructor(box, list, rowAt) {
    this.box = box;
    this.list = list;
    this.rowAt = rowAt;
    box.addEventListener('scroll', () => this.draw());
  }

  /** @param {number} count */
  setCount(count) {
    this.#count = count;
    this.list.style.height = `${Math.min(TALLEST_LIST, count * ROW_HEIGHT)}px`;
  }

  /** @param {number} position */
  reveal(position) {
    const { box } = this;
    const top = position * ROW_HEIGHT;
    const hiddenAbove = box.scrollTop * this.#gearing();
    if (top < hiddenAbove || top + ROW_HEIGHT > hiddenAbove + box.clientHeight) {
      box.scrollTop = (top - Math.floor(box.clientHeight / ROW_HEIGHT / 2) * ROW_HEIGHT) / this.#gearing();
    }
  }

  draw() {
    const { scrollTop, clientHeight } = this.box;
    const hiddenAbove = Math.round(scrollTop * this.#gearing());
    const end = Math.min(this.#count, Math.ceil((hiddenAbove + clientHeight) / ROW_HEIGHT));
    const rows = [];
    for (let position = Math.max(0, Math.floor(hiddenAbove / ROW_HEIGHT)); position < end; position++) {
      const row = this.rowAt(position);
      row.style.top = `${scrollTop + position * ROW_HEIGHT - hiddenAbove}px`;
      rows.push(row);
    }
    this.list.replaceChildren(...rows);
  }

  /** How far the rows move for each pixel that the box scrolls. */
  #gearing() {
    const { clientHeight } = this.box;
    return Math.max(1, (this.#count * ROW_HEIGHT - clientHeight) / (TALLEST_LIST - clientHeight));
  }
}
