const FRAME = /^ {2}File "(.*)", line (\d+)/;
const NOT_THE_USERS = /^ {2}File "(\/bridge\/|asyncio\/)/;
const RUN_ON_LINUX = 'oledemu run -- python3 SCRIPT.py';

/** The next step after an error. The first that fits the error and its line is given. @type {[RegExp, string][]} */
const ADVICE = [
  [
    /no module named 'ssd1306'/,
    'some boards have it built in; get ssd1306.py from github.com/micropython/micropython-lib, under micropython/drivers/display, and put it beside the script',
  ],
  [
    /no module named 'u?(network|socket|ssl|requests|ntptime|mqtt|bluetooth|espnow|_thread|esp|esp32|rp2|pyb|neopixel|dht|onewire)'/,
    "this is not the board, and has no radio, threads or chip's own modules; leave that part out, or put a stand-in of that name beside the script",
  ],
  [
    /no module named '(board|busio|digitalio|displayio|RPi|gpiozero|luma|smbus2?|spidev|PIL|[Aa]dafruit_\w+)'/,
    `that is for CircuitPython or Linux, not MicroPython; run it with: ${RUN_ON_LINUX}`,
  ],
  [
    /no module named/,
    `put the module beside the script or in lib/; if this is a Linux program, run it with: ${RUN_ON_LINUX}`,
  ],
  [/^SyntaxError.*\n@micropython\.asm_/, 'assembler cannot run here; write that function in Python'],
  [/^UnicodeError/, "MicroPython reads text only as UTF-8; save the file that way, or open it with 'rb'"],
  [/^MemoryError/, 'memory is not reclaimed here while a script runs; end the run sooner with --for'],
];

/**
 * Returns a traceback as the user is to see it, and a line that sums it up.
 *
 * @param {string} printed by `sys.print_exception`
 * @param {Map<string, string>} sources the text of the user's files, by their paths from the root
 */
export function explain(printed, sources) {
  const lines = printed.trimEnd().split('\n');
  const error = lines.slice(1).find((line) => !FRAME.test(line)) ?? lines[0];
  let traceback = '';
  let place = '';
  let code = '';
  for (const line of lines.filter((each) => !NOT_THE_USERS.test(each))) {
    traceback += `${line}\n`;
    const [, file, number] = FRAME.exec(line) ?? [];
    const source = sources.get(file?.replace(/^\/?/, '/'));
    if (source !== undefined) {
      place = `line ${number} of ${file.replace(/^\//, '')}: `;
      code = source.split('\n')[Number(number) - 1]?.trim().slice(0, 200) ?? '';
      traceback += code && `    ${code}\n`;
    }
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(`${error}\n${code}`));
  return { traceback, summary: `${place}${error.replace(/: ?$/, '')}${advice ? `; ${advice[1]}` : ''}` };
}
