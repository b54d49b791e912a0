// Numbers as people read them.
/* exported hex, milliseconds, grouped */

/** @param {number} value */
function hex(value) {
  return value
    .toString(16)
    .toUpperCase()
    .padStart(value > 0xff ? 4 : 2, '0');
}

/** @param {number} ns */
function milliseconds(ns) {
  return `${(ns / 1e6).toFixed(3)} ms`;
}

/** @param {number} count */
function grouped(count) {
  return count.toLocaleString('en');
}
