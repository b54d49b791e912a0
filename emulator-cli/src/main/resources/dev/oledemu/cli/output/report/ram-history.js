// RAM at any moment, from what RamChanges.java wrote.
/* exported NEVER_WRITTEN, ramHistory */

const NEVER_WRITTEN = -2;

/** @typedef {{movedNs: number, firstNewWord: number, steps: number[]}} RamLook */
/** @typedef {{timeNs: number, cell: number, mask: number, value: number, origin: number}} RamChange */

/**
 * @param {RamLook[]} looks
 * @param {Words} words
 * @param {Subject} subject
 */
function ramHistory(looks, words, { pages, rows, segments }) {
  const rowsPerPage = rows / pages;
  const blank = { cells: new Uint32Array(pages * segments), origins: new Float64Array(rows * segments) };
  /** @type {(state: typeof blank, change: RamChange) => void} */
  const apply = ({ cells, origins }, { cell, mask, value, origin }) => {
    cells[cell] = rowsPerPage === 1 ? value : (cells[cell] & ~mask) | (value & mask);
    const topRow = Math.floor(cell / segments) * rowsPerPage;
    for (let row = 0; row < rowsPerPage; row++) {
      if ((mask >> row) & 1) {
        origins[(topRow + row) * segments + (cell % segments)] = origin;
      }
    }
  };
  return new Changes(datedRamChanges(looks, words), blank, apply, blank.cells.length / 4);
}

/**
 * A change by a new word has that word's time. Scrolling and copying move older words.
 * @param {RamLook[]} looks
 * @param {Words} words
 */
function datedRamChanges(looks, words) {
  /** @type {RamChange[]} */
  const all = [];
  let cell = 0;
  let origin = 0;
  for (const { movedNs, firstNewWord, steps } of looks) {
    const earliestNs = all.at(-1)?.timeNs ?? 0;
    const found = [];
    for (let i = 0; i < steps.length; i += 4) {
      cell += steps[i];
      origin += steps[i + 3];
      const newWord = origin >= firstNewWord ? words.get(origin) : undefined;
      const timeNs = Math.max(earliestNs, newWord?.timeNs ?? movedNs);
      found.push({ timeNs, cell, mask: steps[i + 1], value: steps[i + 2], origin });
    }
    found.sort((one, other) => one.timeNs - other.timeNs).forEach((change) => all.push(change));
  }
  return all;
}
