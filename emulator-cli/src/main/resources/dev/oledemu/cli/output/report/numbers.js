// Bounds and binary search.
/* exported clamp, countWhile, countUpTo */

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/**
 * How many leading items pass a test, in a list where those that pass come first.
 * @template T
 * @param {ArrayLike<T>} items
 * @param {(item: T) => boolean} passes
 */
function countWhile(items, passes) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * How many items of a list in order of time have come by then.
 * @param {{timeNs: number}[]} items
 * @param {number} timeNs
 */
function countUpTo(items, timeNs) {
  return countWhile(items, (item) => item.timeNs <= timeNs);
}
