// A run can end deep inside an instruction, so endings are thrown.

/** oledemu has said `stop`, or has gone. Nothing more needs saying. */
export class RunOver extends Error {}

/** The run cannot go on. The message is for the user, and names the next step. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {number} time in nanoseconds, if it is known
   */
  constructor(message, time = 0) {
    super(message);
    this.time = time;
  }
}
