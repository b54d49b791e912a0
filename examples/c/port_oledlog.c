/* The host's port: it prints the traffic as an .oledlog instead of sending it. */
#include <stdio.h>

#include "port.h"

void i2c_write(uint8_t address, const uint8_t *bytes, size_t count) {
  printf("i2c %02X", address);
  for (size_t i = 0; i < count; i++) printf(" %02X", bytes[i]);
  printf("\n");
}

void delay_ms(unsigned ms) { printf("wait %ums\n", ms); }
