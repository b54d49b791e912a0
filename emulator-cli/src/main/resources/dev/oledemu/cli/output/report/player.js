/* exported Player */

/** Lets time pass at the chosen speed. */
class Player {
  playing = false;
  #request = 0;

  /** @param {(elapsedNs: number) => boolean} advance says whether there is more to play */
  constructor(advance) {
    this.advance = advance;
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.playing = playing;
    byId('play').textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(this.#request);
    if (playing) {
      this.#request = requestAnimationFrame((nowMs) => this.#tick(nowMs, nowMs));
    }
  }

  /**
   * @param {number} lastMs
   * @param {number} nowMs
   */
  #tick(lastMs, nowMs) {
    const speed = Number(typedById('speed', HTMLSelectElement).value);
    if (this.advance(Math.round((nowMs - lastMs) * 1e6 * speed))) {
      this.#request = requestAnimationFrame((nextMs) => this.#tick(nowMs, nextMs));
    } else {
      this.setPlaying(false);
    }
  }
}
