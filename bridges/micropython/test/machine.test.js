import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bench } from './bench.js';

/**
 * @param {string} code
 * @param {Parameters<typeof bench>[1]} [options]
 */
const withMachine = (code, options) => bench(`from machine import *\nimport time\n${code}`, options);

test('a pin reaches the wire only as an output, and starts with the level written before', async () => {
  const { sent } = await withMachine(`
p = Pin(4); p(0); p.init(Pin.OUT); p.toggle(); p.low(); Pin(4, Pin.IN)
Pin("LED", Pin.OUT); Pin("GP5", Pin.OUT, value=1).high()`);
  assert.deepEqual(sent, ['pin 4 0', 'pin 4 1', 'pin 4 0', 'pin 4 1', 'pin 25 0']);
});

test('an input that is written high and low is named once', async () => {
  const { sent } = await withMachine('p = Pin(4)\nfor n in range(9): p(n % 2)\nPin(5).on()');
  assert.deepEqual(sent, [
    'note pin 4 is set high and low, but is an input and drives nothing; make it with Pin(4, Pin.OUT)',
  ]);
});

test('the board decides the pins and the numbers of the modes', async () => {
  const code = 'Pin(4, 1)\nPin(30)';
  assert.deepEqual((await withMachine(code)).sent, []);
  const pico = await withMachine(code, { board: 'pico' });
  assert.deepEqual(pico.sent, ['pin 4 0']);
  assert.equal(pico.failure, 'line 4 of main.py: ValueError: invalid pin; the pico has 0 to 29');
});

test('a button gives a pin the opposite of its level at rest, and its handlers outlive the script', async () => {
  const { printed } = await withMachine(
    `
def show(pin): print(pin, pin(), time.ticks_ms())
Pin(2, Pin.IN, Pin.PULL_UP).irq(show)
Pin(3, Pin.IN, Pin.PULL_DOWN).irq(show, Pin.IRQ_RISING)`,
    { presses: '2 105000000 205000000\n3 333000000 433000000\n' },
  );
  assert.equal(printed, 'Pin(2) 0 105\nPin(2) 1 205\nPin(3) 1 333\n');
});

test('I2C calls send what the documentation says', async () => {
  const { sent, printed } = await withMachine(`
i2c = I2C(0, freq=100000)
print(i2c.writevto(0x3C, (b"\\x40", b"", memoryview(b"abc")[1:])), i2c.readfrom_mem(0x3C, 0x102, 2, addrsize=16))`);
  assert.equal(printed, "3 b'CC'\n");
  assert.deepEqual(
    sent.join(', '),
    'start 100000, i2c 78, i2c 40, i2c 6263, stop, start 100000, i2c 78, i2c 0102, start 100000, i2c 79, i2c 43, i2c 43, stop',
  );
});

test('the primitives count acknowledgements, and stop at a NACK', async () => {
  const { sent, printed } = await withMachine(`
i2c = SoftI2C(Pin(1), Pin(2))
for first in b"\\x78", b"\\x7a": i2c.start(); print(i2c.write(first + b"\\x01")); i2c.stop()`);
  assert.equal(printed, '2\n0\n');
  assert.equal(sent.join(', '), 'start 400000, i2c 7801, stop, start 400000, i2c 7A, stop');
});

test("a scan finds the chip, and another address gives the port's error", async () => {
  const code = 'i2c = I2C(0)\nprint(i2c.scan())\ni2c.writeto(0x3D, b"a")';
  const { printed, failure, sent } = await withMachine(code);
  assert.match(printed, /^\[60\]\n/);
  assert.match(failure, /ENODEV$/);
  assert.deepEqual(sent.slice(-2), ['i2c 7A', 'stop']);
  assert.match((await withMachine(code, { board: 'pico' })).failure, /EIO$/);
});

test('SPI divides its clock, keeps its settings through init, and sends any buffer', async () => {
  const { sent, printed } = await withMachine(`
import array
spi = SPI(1); spi.write(array.array("H", [0x1234]))
spi.init(baudrate=30000000, polarity=1); spi.init(firstbit=SPI.LSB); print(spi.read(2, 0x03))`);
  assert.deepEqual(sent, ['spi 500000 0 3412', 'spi 26666666 2 C0C0']);
  assert.equal(printed, "b'\\xff\\xff'\n");
});

test('a transfer takes the time of its bits, and the longest pause follows the most data', async () => {
  const { lines } = await withMachine('spi = SPI(1, 1000000)\nfor n in 1, 2000, 1: spi.write(bytes(n))');
  const [first, second, third, last] = lines.filter((line) => line.includes(' spi ')).map((line) => parseInt(line));
  assert.equal(third - second, 1024 * 8000);
  assert.ok(last - third - 976 * 8000 > 10 * (second - first));
});

test('timers run in an empty loop, until they are stopped', async () => {
  const { printed } = await withMachine(`
import micropython
start = time.ticks_ms()
def show(what): print(what, (time.ticks_ms() - start + 5) // 10)
periodic = Timer(0, freq=5, callback=lambda _: micropython.schedule(show, "tick"))
Timer(period=500, mode=Timer.ONE_SHOT, callback=lambda _: (periodic.deinit(), show("once")))
while True: pass`);
  assert.equal(printed, 'tick 20\ntick 40\nonce 50\n');
});

test("the calendar starts at the port's epoch, and follows the RTC", async () => {
  const code = `
print(time.time(), time.localtime()[:3])
RTC().init((2024, 2, 29, 23, 59, 58))
print(time.localtime(), RTC().datetime(), time.ticks_add(0, -1))`;
  const set = `(2024, 2, 29, 23, 59, 58, 3, 60) (2024, 2, 29, 3, 23, 59, 58, 0) ${2 ** 30 - 1}\n`;
  assert.equal((await withMachine(code)).printed, `0 (2000, 1, 1)\n${set}`);
  assert.equal(
    (await withMachine(code, { board: 'pico' })).printed,
    `${Date.UTC(2021, 0) / 1000} (2021, 1, 1)\n${set}`,
  );
});

test('unconnected peripherals answer, and a reset ends the run', async () => {
  const { printed, sent } = await withMachine(`
pwm = PWM(Pin(2), freq=50); pwm.duty_u16(7); WDT(timeout=1).feed()
print(ADC(Pin(34)).read_u16(), pwm.freq(), pwm.duty_u16(), UART(1, 9600).any())
reset(); print("after")`);
  assert.equal(printed, '32768 50 7 0\n');
  assert.match(sent.join(), /^note it resets the board/);
});
