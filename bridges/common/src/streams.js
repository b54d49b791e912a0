// Blocking I/O on file descriptors. A question arises in the middle of an instruction, which cannot be awaited.

import { readSync, writeSync } from 'node:fs';

const RETRY_CODES = ['EAGAIN', 'EINTR'];
const CLOSED_CODES = ['EPIPE', 'EOF', 'ECONNRESET', 'EIO'];
const RETRY_MILLISECONDS = 0.2;
const neverNotified = new Int32Array(new SharedArrayBuffer(4));

/**
 * @param {number} descriptor
 * @param {Uint8Array} buffer
 * @returns {number} how many bytes came, or 0 if the other end has closed
 */
export function read(descriptor, buffer) {
  return transfer(() => readSync(descriptor, buffer));
}

/**
 * @param {number} descriptor
 * @param {Uint8Array} bytes
 * @returns {boolean} false if the other end has closed
 */
export function write(descriptor, bytes) {
  for (let offset = 0; offset < bytes.length;) {
    const count = transfer(() => writeSync(descriptor, bytes, offset));
    if (count === 0) {
      return false;
    }
    offset += count;
  }
  return true;
}

/** @param {() => number} attempt */
function transfer(attempt) {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
      if (CLOSED_CODES.includes(code)) {
        return 0;
      }
      if (!RETRY_CODES.includes(code)) {
        throw error;
      }
      Atomics.wait(neverNotified, 0, 0, RETRY_MILLISECONDS);
    }
  }
}
