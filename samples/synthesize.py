"""Turns an .oledlog's i2c and wait lines, on standard input, into a synthetic sigrok capture.

The bus is ideal: 100 kHz, sampled at 1 MHz, with SCL on D0, SDA on D1 and every byte acknowledged.
"""

import sys
import zipfile

SCL, SDA = 1, 2
IDLE = bytes([SCL | SDA])
METADATA = """[global]
sigrok version=0.5.2

[device 1]
capturefile=logic-1
total probes=2
samplerate=1 MHz
probe1=D0
probe2=D1
unitsize=1
"""


def transfer(address: int, payload: bytes) -> bytes:
    samples = [SCL] * 5 + [0] * 2  # START
    for byte in bytes([address << 1]) + payload:
        for bit in f"{byte:08b}0":
            level = SDA * int(bit)
            samples += [level] * 3 + [level | SCL] * 5 + [level] * 2
    samples += [0] * 3 + [SCL] * 5  # STOP
    return bytes(samples) + IDLE * 50


def main(path: str) -> None:
    samples = IDLE * 1000
    for line in sys.stdin:
        statement, argument, *rest = line.split()
        if statement == "i2c":
            samples += transfer(int(argument, 16), bytes.fromhex("".join(rest)))
        elif statement == "wait":
            samples += IDLE * 1000 * int(argument.removesuffix("ms"))
        else:
            sys.exit(f"only i2c and wait are read, not {statement}")
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in ("version", b"2"), ("metadata", METADATA.encode()), ("logic-1-1", samples):
            # A ZipInfo has a fixed date, so the same log gives the same file.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    main(sys.argv[1])
