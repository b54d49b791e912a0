/* All that the driver needs from its board. Firmware implements it with the I2C peripheral, and
 * the host build with port_oledlog.c. */
#ifndef PORT_H
#define PORT_H

#include <stddef.h>
#include <stdint.h>

/* One write from START to STOP, to a 7-bit address. */
void i2c_write(uint8_t address, const uint8_t *bytes, size_t count);

void delay_ms(unsigned ms);

#endif
