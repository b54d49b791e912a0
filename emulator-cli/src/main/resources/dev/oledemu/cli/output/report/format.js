// Small helpers for the page. Text goes in only through textContent.

const byId = (id) => document.getElementById(id);

const themeColour = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

const hex = (value) => value.toString(16).toUpperCase().padStart(value > 0xff ? 4 : 2, '0');

const milliseconds = (ns) => `${(ns / 1e6).toFixed(3)} ms`;

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

function element(tag, ...texts) {
  const made = document.createElement(tag);
  for (const text of texts) {
    made.appendChild(document.createElement('span')).textContent = text;
  }
  return made;
}

/** How many leading items of a sorted list have a key of at most `limit`. */
function countUpTo(items, limit, keyOf = (item) => item) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]) <= limit) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

