#!/usr/bin/env bash
# Times whole runs against an empty JVM and against sigrok-cli, and finds whether memory grows.
# Usage: whole-process.sh CAPTURE.sr, for an I2C capture with channels named SCL and SDA.
# Needs hyperfine, sigrok-cli and python3.
set -euo pipefail
capture=$(realpath "$1")
cd "$(dirname "$0")/../../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cp "$capture" "$work/one.sr"
python3 - "$work/one.sr" "$work/ten.sr" <<'PYTHON'
import sys, zipfile
with zipfile.ZipFile(sys.argv[1]) as one, zipfile.ZipFile(sys.argv[2], "w", zipfile.ZIP_DEFLATED) as ten:
    chunks = sorted((n for n in one.namelist() if n.startswith("logic")), key=lambda n: (len(n), n))
    for name in ("version", "metadata"):
        ten.writestr(name, one.read(name))
    for number, name in enumerate(chunks * 10, 1):
        ten.writestr(f"logic-1-{number}", one.read(name))
PYTHON
echo 'class Empty { public static void main(String[] args) {} }' >"$work/Empty.java"
javac "$work/Empty.java"
./oledemu --version

hyperfine -N --warmup 3 --runs 20 "java -cp $work Empty" \
  "./oledemu replay samples/hello.oledlog -o $work/hello.png"

for length in one ten; do
  hyperfine -N --runs 2 "sigrok-cli -i $work/$length.sr -P i2c:scl=SCL:sda=SDA -A i2c=data-write"
  # The seams of the long capture cut transfers, which check reports with its exit status.
  hyperfine -N --ignore-failure --warmup 1 --runs 15 \
    "./oledemu decode --format bytes $work/$length.sr" "./oledemu check $work/$length.sr"
done

# A heap that is far smaller than the files shows that none of them is kept.
for format in vcd csv; do
  for length in one ten; do
    sigrok-cli -i "$work/$length.sr" -C SCL,SDA -O $format >"$work/$length.$format"
    du -h "$work/$length.$format"
    JAVA_OPTS=-Xmx24m hyperfine -N --runs 3 "./oledemu decode --format bytes $work/$length.$format"
  done
done
