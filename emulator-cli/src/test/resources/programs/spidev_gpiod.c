/* An SSD1306 on spidev. libgpiod 1.x drives D/C# on 24 and RES# on 25. Link with -lgpiod. */
#include <err.h>
#include <fcntl.h>
#include <gpiod.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "picture.h"

static struct gpiod_line *output(struct gpiod_chip *chip, unsigned offset) {
  struct gpiod_line *line = gpiod_chip_get_line(chip, offset);
  if (!line || gpiod_line_request_output(line, "oled", 1) < 0) err(1, "line %u", offset);
  return line;
}

static void set(struct gpiod_line *line, int level) {
  if (gpiod_line_set_value(line, level) < 0) err(1, "set");
}

static void transfer(int spi, const uint8_t *bytes, unsigned count) {
  struct spi_ioc_transfer halves[] = {{.tx_buf = (uintptr_t)bytes, .len = count / 2},
                                      {.tx_buf = (uintptr_t)(bytes + count / 2), .len = count - count / 2}};
  if (ioctl(spi, SPI_IOC_MESSAGE(2), halves) != (int)count) err(1, "transfer");
}

int main(void) {
  struct gpiod_chip *chip = gpiod_chip_open_by_name("gpiochip0");
  if (!chip) err(1, "gpiochip0");
  struct gpiod_line *dc = output(chip, 24), *reset = output(chip, 25);

  int spi = open("/dev/spidev0.0", O_RDWR);
  if (ioctl(spi, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_0}) < 0 ||
      ioctl(spi, SPI_IOC_WR_BITS_PER_WORD, &(uint8_t){8}) < 0 ||
      ioctl(spi, SPI_IOC_WR_MAX_SPEED_HZ, &(uint32_t){8000000}) < 0) {
    err(1, "spidev0.0");
  }

  for (int level = 0; level <= 1; level++) {
    set(reset, level);
    usleep(1000);
  }
  uint8_t frame[FRAME_BYTES];
  for (int i = 0; i < FRAME_BYTES; i++) frame[i] = frame_byte(i);
  set(dc, 0);
  transfer(spi, SETUP, sizeof SETUP);
  set(dc, 1);
  transfer(spi, frame, sizeof frame);
  set(dc, 0);
  transfer(spi, &(uint8_t){DISPLAY_ON}, 1);
  usleep(300000);
  gpiod_chip_close(chip);
  return 0;
}
