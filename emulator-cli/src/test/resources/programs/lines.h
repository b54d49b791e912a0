/* Requests for single GPIO lines, with the kernel's v2 calls. */
#pragma once

#include <fcntl.h>
#include <linux/gpio.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define FLAG(name) GPIO_V2_LINE_FLAG_##name

static inline int chip(void) {
  static int fd;
  return fd ? fd : (fd = open("/dev/gpiochip0", O_RDWR));
}

/* The request's descriptor, or -1. */
static inline int request(uint32_t offset, uint64_t flags) {
  struct gpio_v2_line_request call = {.offsets = {offset}, .num_lines = 1, .consumer = "checks", .config.flags = flags};
  return ioctl(chip(), GPIO_V2_GET_LINE_IOCTL, &call) < 0 ? -1 : call.fd;
}
