import { Failure, RunOver } from '../../common/src/endings.js';
import { Buses } from './buses.js';
import { Clock, STEP_NANOSECONDS } from './clock.js';
import { load } from './engine.js';
import { mount } from './files.js';
import { Pins } from './pins.js';
import { adapt, decode } from './source.js';
import { explain } from './traceback.js';

/** @import {Stream} from './engine.js' */
/** @import {Folder} from './files.js' */

const MOST_PINS = 49;
const PYTHON_STACK_WORDS = 16384;
/**
 * Nearly the most that the interpreter can lay out in one piece. Only the part in use takes real memory, and
 * python/oledemu/heap.py ends the run before it is full.
 */
const HEAP_BYTES = 530e6;
const TICKS_PERIOD = 2 ** 30;
/** Assumed: printing waits for a serial port at 115200 baud. */
const PRINTED_BYTE_NANOSECONDS = 87e3;

/**
 * Runs a script until nothing is left to happen. Any other ending is thrown. What JavaScript throws passes through the
 * interpreter unseen, so no `except` or `finally` of the script's can hold it up.
 *
 * @param {{board: string, name: string, folder: Folder}} script
 * @param {Folder} supplied our Python modules
 * @param {import('../../common/src/serve.js').Outside} outside
 */
export async function run({ board, name, folder }, supplied, outside) {
  const { link, monitor } = outside;
  const clock = new Clock(outside);
  const pins = new Pins(MOST_PINS, clock, outside);
  const buses = new Buses(clock, link);
  /** @type {Map<string, string>} */
  const sources = new Map();
  /** @type {Uint8Array} */
  let handedOver = new Uint8Array();

  /** @param {Uint8Array} bytes */
  function print(bytes) {
    bytes.forEach((byte) => monitor.receive(byte));
    monitor.flush();
  }

  /** @param {string} text */
  function note(text) {
    monitor.end();
    link.note(clock.now, text);
  }

  // The interpreter's own code, such as asyncio's queue, takes the time from here.
  Date.now = () => Math.floor(clock.now / 1e6);
  const python = await load({ pystack: PYTHON_STACK_WORDS, heapsize: HEAP_BYTES });
  const fs = python.FS;

  mount(fs, '/bridge', supplied);
  mount(fs, '/flash', folder, (path, bytes) => {
    const text = decode(bytes);
    sources.set(path, text);
    return new TextEncoder().encode(adapt(text));
  });
  fs.getStream(0).stream_ops = {
    poll() {
      clock.sleep(STEP_NANOSECONDS);
      return 0;
    },
    read() {
      note('it waits for input, and nothing can be typed here; use a button and --press instead');
      clock.sleep(Infinity);
    },
  };
  for (const descriptor of [1, 2]) {
    onWrite(fs.getStream(descriptor), (bytes) => {
      print(bytes);
      clock.pass(bytes.length * PRINTED_BYTE_NANOSECONDS);
    });
  }
  const handOver = fs.open('/dev/null', 'w');
  onWrite(handOver, (bytes) => (handedOver = bytes));

  // stubs/_board.pyi describes these.
  python.registerJsModule('_board', {
    name: board,
    script: name,
    hand_over_descriptor: handOver.fd,
    step() {
      clock.sleep(STEP_NANOSECONDS);
      // Python takes `undefined` for true.
      return false;
    },
    sleep: (/** @type {number} */ count, /** @type {number} */ unit) =>
      clock.sleep(Math.max(count * unit || 0, STEP_NANOSECONDS)),
    ticks(/** @type {number} */ unit) {
      clock.sleep(STEP_NANOSECONDS);
      return Math.floor(clock.now / unit) % TICKS_PERIOD;
    },
    schedule: clock.schedule.bind(clock),
    set_timer: clock.setTimer.bind(clock),
    configure_pin: pins.configure.bind(pins),
    write_pin: pins.write.bind(pins),
    toggle_pin: pins.toggle.bind(pins),
    read_pin: pins.read.bind(pins),
    watch_pin: pins.watch.bind(pins),
    i2c_start: buses.i2cStart.bind(buses),
    i2c_write: (/** @type {number} */ count) => buses.i2cWrite(handedOver.subarray(0, count)),
    i2c_read: buses.i2cRead.bind(buses),
    i2c_stop: buses.i2cStop.bind(buses),
    spi_write: (/** @type {number} */ count, /** @type {[number, number, boolean]} */ ...settings) =>
      buses.spiWrite(handedOver.subarray(0, count), ...settings),
    finish_transfer: buses.finish.bind(buses),
    note,
    end() {
      link.wait(clock.now);
      link.collectWait();
      throw new RunOver();
    },
    fail(/** @type {string} */ printed) {
      const { traceback, summary } = explain(printed, sources);
      monitor.end();
      print(new TextEncoder().encode(traceback));
      throw new Failure(summary, clock.now);
    },
    count_handlers: () => clock.countHandlers() + pins.countWatched(),
  });
  // The first message starts oledemu's watch for a script that falls silent.
  clock.pass(0);
  python.runPython("import sys; sys.path.insert(0, '/bridge'); from oledemu import start; start.run()");
}

/**
 * @param {Stream} stream
 * @param {(bytes: Uint8Array) => void} take gets a view of the interpreter's memory
 */
function onWrite(stream, take) {
  stream.stream_ops = {
    write(_, heap, offset, length) {
      take(new Uint8Array(heap.buffer, offset, length));
      return length;
    },
  };
}
