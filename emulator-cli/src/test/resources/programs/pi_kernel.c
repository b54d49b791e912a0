/* Checks the defaults and the refusals of a Raspberry Pi's kernel. The results are those of its source. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <sys/wait.h>

#include "check.h"
#include "lines.h"

static uint8_t bytes[128];

static uint32_t setting(int spi, unsigned long request) {
  uint32_t value = UINT32_MAX;
  CHECK(ioctl(spi, request, &value) == 0);
  return value;
}

static void missing_devices(void) {
  FAILS(open("/dev/i2c-0", O_RDWR), ENOENT);
  FAILS(open("/dev/i2c-7", O_RDWR), ENOENT);
  FAILS(open("/dev/spidev1.0", O_RDWR), ENOENT);
  FAILS(open("/dev/gpiochip4", O_RDWR), ENOENT);
}

static void spi(void) {
  int first = open("/dev/spidev0.0", O_RDWR);
  CHECK(ioctl(first, SPI_IOC_WR_MAX_SPEED_HZ, &(uint32_t){1000000}) == 0);
  CHECK(ioctl(first, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_3 | SPI_CS_HIGH}) == 0);
  int second = open("/dev/spidev0.0", O_RDWR), other = open("/dev/spidev0.1", O_RDWR);
  CHECK(setting(second, SPI_IOC_RD_MAX_SPEED_HZ) == 1000000 && setting(second, SPI_IOC_RD_MODE32) == SPI_MODE_3);
  CHECK(setting(other, SPI_IOC_RD_MAX_SPEED_HZ) == 125000000 && setting(other, SPI_IOC_RD_MODE32) == SPI_MODE_0);
  FAILS(ioctl(first, SPI_IOC_WR_MODE, &(uint8_t){SPI_LSB_FIRST}), EINVAL);

  struct spi_ioc_transfer transfers[33];
  for (int i = 0; i < 33; i++) transfers[i] = (struct spi_ioc_transfer){.tx_buf = (uintptr_t)bytes, .len = 1};
  CHECK(ioctl(first, SPI_IOC_MESSAGE(32), transfers) == 32);
  FAILS(ioctl(first, SPI_IOC_MESSAGE(33), transfers), EMSGSIZE);

  CHECK(close(first) == 0 && close(second) == 0);
  first = open("/dev/spidev0.0", O_RDWR);
  CHECK(setting(first, SPI_IOC_RD_MAX_SPEED_HZ) == 125000000 && setting(first, SPI_IOC_RD_MODE32) == SPI_MODE_3);
}

static void i2c(void) {
  int bus = open("/dev/i2c-1", O_RDWR);
  struct i2c_msg messages[] = {{0x3C, I2C_M_RD, 1, bytes}, {0x3C, 0, 1, bytes}};
  FAILS(ioctl(bus, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){messages, 2}), EOPNOTSUPP);
  CHECK(ioctl(bus, I2C_TENBIT, 1) == 0 && ioctl(bus, I2C_TENBIT, 0) == 0);
}

static void holding_lines(void) {
  int held = request(24, FLAG(INPUT)), copy = dup(held);
  FAILS(ioctl(held, GPIO_V2_LINE_SET_VALUES_IOCTL, &(struct gpio_v2_line_values){.mask = 1}), EPERM);
  CHECK(close(held) == 0);
  FAILS(request(24, FLAG(INPUT)), EBUSY);
  CHECK(!stores("/sys/class/gpio/export", "536") && errno == EBUSY);
  struct gpioline_info info = {.line_offset = 24};
  CHECK(ioctl(chip(), GPIO_GET_LINEINFO_IOCTL, &info) == 0 && info.flags == GPIOLINE_FLAG_KERNEL);
  CHECK(strcmp(info.consumer, "checks") == 0);

  pid_t child = fork();
  if (child == 0) _exit(pause());
  CHECK(close(copy) == 0);
  FAILS(request(24, FLAG(INPUT)), EBUSY);
  CHECK(kill(child, SIGKILL) == 0 && waitpid(child, NULL, 0) == child && close(request(24, FLAG(INPUT))) == 0);

  /* A later request for the first line of a pair does not hold the second. */
  struct gpiohandle_request pair = {.lineoffsets = {20, 21}, .lines = 2, .flags = GPIOHANDLE_REQUEST_INPUT};
  CHECK(ioctl(chip(), GPIO_GET_LINEHANDLE_IOCTL, &pair) == 0 && close(pair.fd) == 0);
  CHECK(request(20, FLAG(INPUT)) >= 0 && request(21, FLAG(INPUT)) >= 0);

  FAILS(request(8, FLAG(OUTPUT)), EBUSY);
  CHECK(!stores("/sys/class/gpio/export", "25") && errno == EINVAL && stores("/sys/class/gpio/export", "537"));
  FAILS(request(25, FLAG(INPUT)), EBUSY);
}

static void line_flags(void) {
  FAILS(request(5, FLAG(OUTPUT) | FLAG(EDGE_RISING)), EINVAL);
  FAILS(request(5, FLAG(INPUT) | FLAG(OUTPUT)), EINVAL);
  FAILS(request(5, FLAG(INPUT) | FLAG(OPEN_DRAIN)), EINVAL);
  FAILS(request(5, FLAG(INPUT) | FLAG(BIAS_PULL_UP) | FLAG(BIAS_PULL_DOWN)), EINVAL);
  FAILS(request(5, FLAG(BIAS_PULL_UP)), EINVAL);
  FAILS(request(5, FLAG(USED)), EINVAL);
  FAILS(ioctl(chip(), GPIO_GET_LINEHANDLE_IOCTL, &(struct gpiohandle_request){.lines = 1, .flags = 1 << 8}), EINVAL);

  struct gpio_v2_line_info info = {.offset = 5};
  CHECK(ioctl(chip(), GPIO_V2_GET_LINEINFO_WATCH_IOCTL, &info) == 0 && strcmp(info.name, "GPIO5") == 0);
  FAILS(ioctl(chip(), GPIO_V2_GET_LINEINFO_WATCH_IOCTL, &info), EBUSY);
  CHECK(ioctl(chip(), GPIO_GET_LINEINFO_UNWATCH_IOCTL, &info.offset) == 0);
  FAILS(ioctl(chip(), GPIO_GET_LINEINFO_UNWATCH_IOCTL, &info.offset), EBUSY);
}

int main(void) {
  missing_devices();
  spi();
  i2c();
  holding_lines();
  line_flags();
  return failures != 0;
}
