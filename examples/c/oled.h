/* A tiny driver for a 128x64 SSD1306 module on I2C. It knows nothing of the emulator. */
#ifndef OLED_H
#define OLED_H

enum { OLED_WIDTH = 128, OLED_HEIGHT = 64 };

/* Sets the chip up, clears it and switches it on. */
void oled_init(void);

/* Lights a pixel in the frame buffer. One that is off the screen is left out. */
void oled_pixel(int x, int y);

/* Sends the frame buffer. */
void oled_show(void);

#endif
