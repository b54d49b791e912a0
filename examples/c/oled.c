#include "oled.h"

#include "port.h"

enum { ADDRESS = 0x3C, COMMANDS = 0x00, DATA = 0x40, PAGES = OLED_HEIGHT / 8 };

/* The control byte comes first, so that a frame goes out in one transfer. */
static uint8_t frame[1 + PAGES * OLED_WIDTH] = {DATA};

void oled_init(void) {
  static const uint8_t setup[] = {
      COMMANDS,       /* the control byte */
      0x20,     0x00, /* horizontal addressing */
      0xA1,     0xC8, /* upright */
      0x8D,     0x14, /* charge pump on */
  };
  static const uint8_t on[] = {COMMANDS, 0xAF};
  i2c_write(ADDRESS, setup, sizeof setup);
  oled_show();
  i2c_write(ADDRESS, on, sizeof on);
  delay_ms(100);
}

void oled_pixel(int x, int y) {
  if (x >= 0 && x < OLED_WIDTH && y >= 0 && y < OLED_HEIGHT) {
    frame[1 + y / 8 * OLED_WIDTH + x] |= (uint8_t)(1 << y % 8);
  }
}

void oled_show(void) {
  static const uint8_t window[] = {COMMANDS, 0x21, 0, OLED_WIDTH - 1, 0x22, 0, PAGES - 1};
  i2c_write(ADDRESS, window, sizeof window);
  i2c_write(ADDRESS, frame, sizeof frame);
}
