/* An SSD1306 on spidev, with plain writes. The kernel's v2 calls drive D/C# on 23, and RES# on 24 as active low. */
#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "picture.h"

enum { DC = 1 << 0, RESET = 1 << 1 }; /* their places in the request */

static void set(int lines, uint64_t mask, uint64_t bits) {
  struct gpio_v2_line_values values = {.bits = bits, .mask = mask};
  if (ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) < 0) err(1, "set");
}

static void put(int spi, const uint8_t *bytes, size_t count) {
  if (write(spi, bytes, count) != (ssize_t)count) err(1, "write");
}

int main(void) {
  struct gpio_v2_line_request request = {.offsets = {23, 24}, .num_lines = 2, .consumer = "oled"};
  request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
  request.config.num_attrs = 1;
  request.config.attrs[0].mask = RESET;
  request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS;
  request.config.attrs[0].attr.flags = GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW;
  if (ioctl(open("/dev/gpiochip0", O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request) < 0) err(1, "gpiochip0");
  int lines = request.fd, spi = open("/dev/spidev0.1", O_WRONLY);
  /* That would be too fast for the chip, but a Pi divides its clock by an even number, and gives 10 MHz. */
  if (ioctl(spi, SPI_IOC_WR_MAX_SPEED_HZ, &(uint32_t){10400000}) < 0) err(1, "spidev0.1");

  set(lines, RESET, RESET);
  usleep(1000);
  set(lines, RESET, 0);
  usleep(1000);
  uint8_t frame[FRAME_BYTES];
  for (int i = 0; i < FRAME_BYTES; i++) frame[i] = frame_byte(i);
  put(spi, SETUP, sizeof SETUP);
  set(lines, DC, DC);
  put(spi, frame, sizeof frame);
  set(lines, DC, 0);
  put(spi, &(uint8_t){DISPLAY_ON}, 1);
  usleep(300000);
  return 0;
}
