import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bench } from './bench.js';

test('stop ends a script that catches everything, and nothing more is sent', async () => {
  const { sent, printed, failure } = await bench(`
import machine, time
while True:
    try: time.sleep_ms(2**32)
    except: print("caught")
    finally: machine.Pin(1, machine.Pin.OUT)`);
  assert.deepEqual([sent, printed, failure], [[], '', '']);
});

test('while loops keep their meaning, and strings and comments their text', async () => {
  const { printed } = await bench(`
n = 3  # it's a while
while(n): n -= 1
else: print('while', """
while 1:""")
while m := n < 2: n += 1
while 0 if n else 1: pass
print(n)`);
  assert.equal(printed, 'while \nwhile 1:\n2\n');
});

test('two runs print the same', async () => {
  const code = `
import os, random, time, urandom
print(random.random(), os.urandom(4), time.time_ns(), os.stat("main.py")[7:])
urandom.seed(); print(urandom.random(), time.ticks_us())`;
  const { printed, failure } = await bench(code);
  assert.equal(failure, '');
  assert.equal((await bench(code)).printed, printed);
});

test("modules have their old names too, and a board's additions", async () => {
  const { printed } = await bench(
    `
import uarray, ubinascii, ucollections, uerrno, uio, ujson, umachine, uos, ure, uselect, ustruct, usys, utime, uasyncio
import micropython, time
micropython.alloc_emergency_exception_buf(100)
print(utime is time, usys.platform, uos.uname().sysname)`,
    { board: 'pico' },
  );
  assert.equal(printed, 'True rp2 rp2\n');
});

test('files are read when they are opened, and changed only in memory', async () => {
  const { printed, read } = await bench(
    `
import errno, os
from logging.inner import value
print(value, os.listdir("data"), os.stat("/data/huge")[6], open("data/font").read())
with open("data/font", "a") as file: file.write("!")
os.remove("data/huge")
print(open("data/font").read(), os.listdir("data"))
try: open("data/huge")
except OSError as error: print(error.errno == errno.ENOENT)`,
    { files: { '/lib/logging/inner.py': 'value = 7', '/data/huge': '1234', '/data/font': 'abc', '/other.py': '' } },
  );
  assert.equal(printed, "7 ['font', 'huge'] 4 abc\nabc! ['font']\nTrue\n");
  assert.deepEqual(read, ['/main.py', '/lib/logging/inner.py', '/data/font']);
});

test('source is read as editors save it', async () => {
  const text = 'if 1:\r\n  print("é")\r\n';
  const wide = (/** @type {string} */ start) => Buffer.from(start + text, 'utf16le');
  for (const code of [
    `\uFEFF${text}`,
    wide('\uFEFF'),
    wide(''),
    wide('\uFEFF').swap16(),
    Buffer.from(text, 'latin1'),
  ]) {
    assert.equal((await bench(code)).printed, 'é\n');
  }
});

test("a traceback has the user's lines as written, and none of ours", async () => {
  const driver = 'import machine\n@micropython.native\ndef start():\n    while machine.Pin(99): pass\n';
  const { printed, failure } = await bench('import driver\ndriver.start()', { files: { '/lib/driver.py': driver } });
  assert.equal(
    printed,
    `Traceback (most recent call last):
  File "main.py", line 2, in <module>
    driver.start()
  File "/lib/driver.py", line 4, in start
    while machine.Pin(99): pass
ValueError: invalid pin; the esp32 has 0 to 48
`,
  );
  assert.match(failure, /^line 4 of lib\/driver.py: ValueError/);
});

test('a failure names its place and the next step', async () => {
  /** @type {[string, RegExp][]} */
  const cases = [
    ['x = = 1', /SyntaxError: invalid syntax$/],
    [`x = b'${'\\x00'.repeat(99)}`, /SyntaxError/],
    ['import network', /this is not the board/],
    ['from luma.core import x', /oledemu run -- python3/],
    ['import bme280', /beside the script or in lib/],
    ['from machine import mem32', /machine.mem32 is not emulated/],
    ['@micropython.asm_thumb\ndef f(): pass', /assembler cannot run here/],
    ['str(b"\\xe9", "utf-8")', /only as UTF-8/],
    ['import time; time.sleep_ms(0.5)', /can't convert float to int/],
    ['import machine; machine.Timer(period=1, callback=lambda _: 1 / 0)', /ZeroDivisionError/],
    ['async def f(): 1 / 0\nimport asyncio\nasyncio.create_task(f()); asyncio.run(asyncio.sleep(1))', /ZeroDivision/],
    ['def f(): f()\nf()', /recursion|pystack/],
  ];
  for (const [code, expected] of cases) {
    const { failure } = await bench(code);
    assert.match(failure, /^line 1 of main.py: /);
    assert.match(failure, expected);
  }
});

test('viper casts its arguments, and says what it cannot do', async () => {
  const { printed, sent, failure } = await bench(`
class Driver:
    @micropython.viper
    def put(self, words: ptr16,  # one, two
            source, value: uint) -> int:
        words[1] = ptr8(source)[0] << 8 | value >> 28
        return ptr32(1000)[0] if value == 0 else 0
buffer = bytearray(4)
Driver().put(buffer, b"A", -1)
print(list(buffer))
Driver().put(buffer, b"A", 0)`);
  assert.match(printed, /^\[0, 0, 15, 65\]\n/);
  assert.deepEqual(sent, ['note viper code runs as plain Python here, so its integers do not wrap at 32 bits']);
  assert.match(failure, /^line 7 of main.py: TypeError: a viper pointer to an address/);
});

test('asyncio runs on emulated time, and run returns while other tasks are busy', async () => {
  const { printed } = await bench(
    `
import asyncio, machine, time
flag = asyncio.ThreadSafeFlag()
machine.Pin(2).irq(lambda _: flag.set())
async def busy():
    while True: await asyncio.sleep(0)
async def main():
    asyncio.create_task(busy())
    await flag.wait()
    try: await asyncio.wait_for_ms(flag.wait(), 50)
    except asyncio.TimeoutError: return time.ticks_ms() // 10
print(asyncio.run(main()))
async def stop(): loop.stop()
loop = asyncio.get_event_loop()
loop.create_task(stop()); loop.run_forever(); print("stopped")`,
    { presses: '2 200000000 300000000\n' },
  );
  assert.equal(printed, '25\nstopped\n');
});

test('input waits for ever, and takes none of the answers', async () => {
  const { printed, sent, lines } = await bench('input("name? "); print("after")');
  assert.equal(printed, 'name? \n');
  assert.match(sent.join(), /^note it waits for input/);
  assert.equal(lines.at(-1), '1000000000 wait?');
});

test('waiting in select lets time pass', async () => {
  const { printed } = await bench(`
import select, sys, time
poller = select.poll(); poller.register(sys.stdin, select.POLLIN)
print(poller.poll(200), time.ticks_ms() // 100)`);
  assert.equal(printed, '[] 2\n');
});

test('a script that has used up the memory is told why', async () => {
  const { failure, printed } = await bench(
    'import time\nfor n in range(99): bytearray(10**7); print(n); time.sleep_ms(10)',
  );
  assert.match(printed, /^48$/m);
  assert.match(failure, /^MemoryError: .* 500 MB in all; memory is not reclaimed/);
});

// Unless the heap's gaps are filled, each allocation takes longer than the last.
test("the heap's gaps are filled as time passes", async () => {
  const { printed } = await bench(`
import time
kept = [bytearray(9) for _ in range(99)]
exec("compiling = 'this leaves gaps'")
top = id((None,) * 256)
print(id(object()) < top)
time.sleep_ms(60)
print(id(object()) < top)`);
  assert.equal(printed, 'True\nFalse\n');
});
