/* exported Entry */

/** @typedef {{id: number, name: string, meaning: string}} Wording */

/** A line of the listing. */
class Entry {
  // Declared, or V8 lays out every entry anew once a number outgrows 31 bits, which stalls the first search.
  timeNs;
  endNs;
  place;
  firstWord;

  /**
   * @param {Extract<HistoryRecord, {0: 'entry'}>} record
   * @param {Wording} wording
   */
  constructor([, type, timeNs, endNs, place, firstWord, count, words], wording) {
    this.type = type;
    this.timeNs = timeNs;
    this.endNs = endNs;
    this.place = place;
    this.firstWord = firstWord;
    this.count = count;
    /** Only the first few of a run of data. */
    this.words = words;
    this.wording = wording;
  }
}
