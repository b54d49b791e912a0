// A moment as the fragment of a URL, such as #t=205.5ms&pixel=14,22.
/* exported AddressBar */

/**
 * @typedef {object} Moment
 * @property {number} [timeNs]
 * @property {number} [entry] the index of the selected entry, where the time alone would select another
 * @property {Choice} [choice]
 * @property {number} [fromNs] the start of the timeline, if it is zoomed
 * @property {number} [toNs]
 */

/** @type {Record<string, number>} */
const UNITS_NS = { ns: 1, us: 1e3, ms: 1e6, s: 1e9 };
/** @type {Surface[]} */
const SURFACES = ['pixel', 'ram'];
// Browsers limit how often the address may change.
const ADDRESS_DELAY_MS = 300;
const COPIED_NOTICE_MS = 2000;

/** Follows links, and keeps the address at the page's moment. */
class AddressBar {
  #timer = 0;

  /**
   * @param {() => Moment} current
   * @param {(moment: Moment) => void} follow
   */
  constructor(current, follow) {
    this.current = current;
    this.follow = follow;
    addEventListener('hashchange', ({ newURL }) => this.open(new URL(newURL).hash));
    onClick('link', () => void this.#copy());
  }

  /** @param {string} fragment */
  open(fragment) {
    this.follow(momentOf(fragment));
    clearTimeout(this.#timer);
  }

  updateSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#update(), ADDRESS_DELAY_MS);
  }

  #update() {
    history.replaceState(null, '', fragmentOf(this.current()));
  }

  async #copy() {
    const button = byId('link');
    this.#update();
    try {
      await navigator.clipboard.writeText(location.href);
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Copy it from the address bar';
    }
    setTimeout(() => (button.textContent = 'Copy link'), COPIED_NOTICE_MS);
  }
}

/** @param {Moment} moment */
function fragmentOf({ timeNs, entry, choice, fromNs, toNs }) {
  /** @param {number | undefined} ns */
  const time = (ns) => (ns === undefined ? undefined : `${ns / 1e6}ms`);
  const fields = [
    ['t', time(timeNs)],
    ['command', entry === undefined ? undefined : entry + 1],
    [choice?.surface, choice?.at.join(',')],
    ['asked', time(choice?.askedNs)],
    ['from', time(fromNs)],
    ['to', time(toNs)],
  ];
  const given = fields.filter(([, value]) => value !== undefined);
  return `#${given.map((field) => field.join('=')).join('&')}`;
}

/**
 * What cannot be read is left out.
 * @param {string} fragment
 * @returns {Moment}
 */
function momentOf(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  /** @type {(name: string, form: RegExp) => string[] | undefined} */
  const parts = (name, form) => form.exec(fields.get(name) ?? '')?.slice(1);
  /** @param {string} name */
  const time = (name) => {
    const found = parts(name, /^(\d{1,18}(?:\.\d+)?)(ns|us|ms|s)$/);
    return found && Math.round(Number(found[0]) * UNITS_NS[found[1]]);
  };
  const command = parts('command', /^(\d+)$/);
  const [choice] = SURFACES.flatMap((surface) => {
    const at = parts(surface, /^(\d+),(\d+)$/);
    return at ? [{ surface, at: /** @type {Point} */ (at.map(Number)), askedNs: time('asked') }] : [];
  });
  return {
    timeNs: time('t'),
    entry: command && Number(command[0]) - 1,
    choice,
    fromNs: time('from'),
    toNs: time('to'),
  };
}
