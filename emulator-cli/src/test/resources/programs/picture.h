/* What the C programs send to a 128x64 SSD1306: SETUP, the frame, and then DISPLAY_ON. */
#pragma once

#include <stdint.h>

enum { WIDTH = 128, HEIGHT = 64, FRAME_BYTES = WIDTH * HEIGHT / 8, DISPLAY_ON = 0xAF };

static const uint8_t SETUP[] = {
    0xAE,                   /* off */
    0xA8, 0x3F, 0xDA, 0x12, /* 64 rows, alternating */
    0xA1, 0xC8,             /* upright */
    0x8D, 0x14,             /* charge pump on */
    0x20, 0x00,             /* horizontal addressing */
    0x21, 0x00, 0x7F,       /* all columns */
    0x22, 0x00, 0x07,       /* all pages */
};

static inline uint8_t frame_byte(int index) {
  int x = index % WIDTH, byte = 0;
  for (int bit = 0; bit < 8; bit++) {
    int y = index / WIDTH * 8 + bit;
    byte |= ((x / 8 + y / 4) % 3 == 0 || x == y) << bit;
  }
  return (uint8_t)byte;
}
