#!/usr/bin/env bash
# An SSD1306 driven by redirections. D/C# is 24, through sysfs. RES# is 25, with a gpioset process for each edge.
set -eu

dc=/sys/class/gpio/gpio536
[[ -e $dc ]] || echo 536 >/sys/class/gpio/export
echo out >$dc/direction
gpioset gpiochip0 25=0
gpioset gpiochip0 25=1

# The speed lasts while any process has the device open. The number is SPI_IOC_WR_MAX_SPEED_HZ.
exec 3>/dev/spidev0.0
/usr/bin/python3 -c 'import fcntl, struct; fcntl.ioctl(open("/dev/spidev0.0"), 0x40046B04, struct.pack("I", 500000))'

frame=
for ((page = 0; page < 8; page++)); do
  for ((x = 0; x < 128; x++)); do
    for ((byte = 0, y = 8 * page; y < 8 * page + 8; y++)); do
      byte=$((byte | ((x / 8 + y / 4) % 3 == 0 || x == y) << y % 8))
    done
    printf -v frame '%s\\x%02X' "$frame" "$byte"
  done
done

printf '\xAE\xA8\x3F\xDA\x12\xA1\xC8\x8D\x14\x20\x00\x21\x00\x7F\x22\x00\x07' >/dev/spidev0.0
env echo 1 >$dc/value
printf %b "$frame" >/dev/spidev0.0
echo 0 | tee $dc/value >/dev/null
printf '\xAF' >/dev/spidev0.0
[[ $(cat $dc/value) == 0 ]]
sleep 0.3
