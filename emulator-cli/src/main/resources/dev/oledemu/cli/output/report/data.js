// What Report.java packs into the page.
/* exported unpack */

/**
 * @typedef {object} Subject
 * @property {string} name
 * @property {string} chip
 * @property {string} panel
 * @property {string} bus
 * @property {string[]} notes
 * @property {string} placeUnit
 * @property {number} width
 * @property {number} height
 * @property {number} segments
 * @property {number} pages
 * @property {number} rows
 * @property {number} columns the column addresses, each of which has one segment or several
 * @property {'MONOCHROME' | 'GREY_PAIRS' | 'GREY_FOURS' | 'RGB565' | 'RGB666'} format
 * @property {boolean} transposed whether the scan goes through the segments, and the remap reverses the rows
 * @property {boolean} blueIsHighest whether the glass shows the high bits of a pixel as blue
 * @property {number} rotation
 * @property {boolean} grid
 * @property {number} fromNs
 * @property {number} toNs
 * @property {Finding[]} findings
 * @property {string} [before]
 * @property {string} [after]
 */

/**
 * @typedef {object} Finding
 * @property {'error' | 'warning' | 'note'} severity
 * @property {string} rule
 * @property {number} timeNs
 * @property {number} place
 * @property {number} count
 * @property {string} message
 * @property {string} symptom
 * @property {string} fix
 * @property {string} proof
 * @property {{side: string, text: string}[]} quotes
 * @property {Finding[]} consequences
 */

/** @typedef {string | number | boolean} Plain */
/** @typedef {Record<string, Plain | [value: Plain, worded: string]>} RegisterValues */

/**
 * @typedef {[kind: 'start', firstWord: number]
 *   | [kind: 'words', steps: number[]]
 *   | [kind: 'entry', type: string, timeNs: number, endNs: number, place: number, firstWord: number,
 *       count: number, words: number[], name: string, meaning: string]
 *   | [kind: 'frame', startNs: number, endNs: number, runs: number[]]
 *   | [kind: 'wiring', timeNs: number, rows: number[], segments: number[]]
 *   | [kind: 'ram', movedNs: number, firstNewWord: number, steps: number[]]
 *   | [kind: 'setting', key: string, group: string, name: string]
 *   | [kind: 'registers', timeNs: number, values: RegisterValues]} HistoryRecord
 */

/** @typedef {Subject & {records: HistoryRecord[]}} ReportData */

/**
 * @param {string} base64
 * @returns {Promise<ReportData>}
 */
function unpack(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  /** @type {Promise<unknown>} */
  const parsed = new Response(stream).json();
  return /** @type {Promise<ReportData>} */ (parsed);
}
