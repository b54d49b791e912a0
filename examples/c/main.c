/* Draws a border and five rising bars, like a signal meter. */
#include "oled.h"

static void fill(int left, int top, int width, int height) {
  for (int y = top; y < top + height; y++) {
    for (int x = left; x < left + width; x++) oled_pixel(x, y);
  }
}

int main(void) {
  oled_init();
  fill(0, 0, OLED_WIDTH, 1);
  fill(0, OLED_HEIGHT - 1, OLED_WIDTH, 1);
  fill(0, 0, 1, OLED_HEIGHT);
  fill(OLED_WIDTH - 1, 0, 1, OLED_HEIGHT);
  for (int bar = 0; bar < 5; bar++) {
    int height = 10 * (bar + 1);
    fill(16 + 20 * bar, 58 - height, 14, height);
  }
  oled_show();
  return 0;
}
