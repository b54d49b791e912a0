// What each key does, which depends on where the focus is.
/* exported listenToKeys */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PAGE_OF_ENTRIES = 10;
const PAN_SHARE = 1 / 4;

/** @typedef {Record<string, (() => void) | undefined>} KeyActions */

/** @param {Page} page */
function listenToKeys(page) {
  addEventListener('keydown', (event) => {
    const modified = event.ctrlKey || event.altKey || event.metaKey || event.isComposing;
    const action = modified ? undefined : actionOf(page, event);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}

/**
 * @param {Page} page
 * @param {KeyboardEvent} event
 */
function actionOf(page, { key, target, shiftKey }) {
  /** @param {string} selector */
  const isOn = (selector) => target instanceof Element && target.matches(selector);
  if (isOn('select, #registers') || (key === ' ' && isOn('button'))) {
    return undefined;
  }
  if (isOn('#search')) {
    return key === 'Enter' ? () => page.listing.cycle(shiftKey ? -1 : 1) : listingKeys(page)[key];
  }
  if (isOn('#panel, #ram') && key in ARROWS) {
    const [right, down] = ARROWS[key].map((unit) => unit * (shiftKey ? 8 : 1));
    return () => page.moveChoice(isOn('#ram') ? 'ram' : 'pixel', [right, down]);
  }
  return listingKeys(page)[key] ?? timeKeys(page, shiftKey)[key];
}

/**
 * @param {Page} page
 * @returns {KeyActions}
 */
function listingKeys({ listing }) {
  return {
    ArrowUp: () => listing.move(-1),
    ArrowDown: () => listing.move(1),
    PageUp: () => listing.move(-PAGE_OF_ENTRIES),
    PageDown: () => listing.move(PAGE_OF_ENTRIES),
  };
}

/**
 * @param {Page} page
 * @param {boolean} shifted
 * @returns {KeyActions}
 */
function timeKeys(page, shifted) {
  const { timeline, listing, recording } = page;
  return {
    ' ': () => page.togglePlay(),
    ArrowLeft: () => (shifted ? timeline.stretch.pan(-PAN_SHARE) : page.step(-1)),
    ArrowRight: () => (shifted ? timeline.stretch.pan(PAN_SHARE) : page.step(1)),
    Home: () => page.goTo(recording.subject.fromNs),
    End: () => page.goTo(recording.subject.toNs),
    '+': () => timeline.zoom(2),
    '=': () => timeline.zoom(2),
    '-': () => timeline.zoom(1 / 2),
    0: () => timeline.stretch.showWhole(),
    '/': () => {
      listing.search.focus();
      listing.search.select();
    },
  };
}
