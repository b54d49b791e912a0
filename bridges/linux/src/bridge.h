/*
 * The Linux bridge: a preloaded library that stands in for a Raspberry Pi 4 Model B on Linux 6.6.
 *
 * hook_*.c catch the program's calls. paths.c picks out the names that are the Pi's, and leads them into a tree of real
 * files that oledemu has made. device.c opens those that are more than text. The drivers (i2c.c, spi.c, gpio*.c,
 * sysfs.c) report to link.c. As in the kernel, failure is a negated errno.
 *
 * Include this file first: it makes every libc name mean itself, whatever the compiler's defaults.
 */
#pragma once

#undef _FORTIFY_SOURCE
#undef _FILE_OFFSET_BITS
#undef _TIME_BITS
#undef _GNU_SOURCE
#define _GNU_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SECOND INT64_C(1000000000)
#define FLAG(name) GPIO_V2_LINE_FLAG_##name
enum { LINES = 58, CHIP_SELECTS = 2, EDGES = FLAG(EDGE_RISING) | FLAG(EDGE_FALLING) };

typedef enum {
  I2C,
  SPI,
  CHIP,
  MEMORY, /* the last character device */
  PLAIN,  /* a folder, or a file that only holds text */
  EXPORT,
  UNEXPORT,
  DIRECTION, /* from here on, they are files of an exported line */
  VALUE,
  ACTIVE_LOW,
  EDGE
} Kind;

/* A path that is the Pi's to answer for. The Pi need not have such a file. */
typedef struct {
  Kind kind;
  const char *name; /* the path on the Pi, which is the end of `file` */
  char file[400];   /* the path in the tree */
} PiPath;

/* An open file that is not PLAIN. */
typedef struct {
  uint64_t magic;
  Kind kind;
  int access;       /* O_RDONLY, O_WRONLY or O_RDWR */
  unsigned number;  /* the chip select of an SPI, or the line of a sysfs file */
  uint16_t address; /* I2C */
  bool checksums;   /* I2C */
  uint64_t watched; /* CHIP: a bit for each line */
} Device;

/* Lines that were requested from /dev/gpiochip0 together. */
typedef struct {
  uint64_t device, inode; /* of its descriptor */
  bool is_v1;
  uint8_t count, offsets[LINES];
  uint32_t events;
  char consumer[GPIO_MAX_NAME_SIZE];
} Request;

typedef struct {
  uint64_t flags; /* GPIO_V2_LINE_FLAG_* */
  bool low;       /* driven low */
  bool exported;
  bool requested; /* by the request of the line `first`, which may have been closed since */
  uint8_t first;
  Request request;        /* the last one that began with this line */
  int64_t followed_until; /* the time up to which its edges have been reported */
  bool pressed;           /* at that time */
  uint32_t events;
} Line;

typedef struct {
  uint32_t mode;
  uint32_t hz;    /* 0 until it is set */
  pid_t users[8]; /* processes that may have it open */
} SpiSettings;

/* paths.c */
const char *path_root(void);
bool path_find(int folder, const char *path, bool follow, PiPath *found);
bool path_exists(const PiPath *path);

/* device.c */
bool device_needed(const PiPath *path, int flags);
int device_open(const PiPath *path, int flags);
bool device_find(int fd, Device *device);
int device_save(int fd, const Device *device);
ssize_t device_read(int fd, const Device *device, void *bytes, size_t count, off64_t offset);
ssize_t device_write(const Device *device, const void *bytes, size_t count);
bool device_ioctl(int fd, unsigned request, void *argument, int *result);

/* link.c. All else in it, and every driver, is for use between a link_begin that returned true and its link_end. */
bool link_begin(void);
ssize_t link_end(ssize_t result);
Line *link_line(unsigned offset);
SpiSettings *link_spi(unsigned chip_select);
int64_t link_now(void);
int64_t link_epoch(void);
void link_say(const char *format, ...) __attribute__((format(printf, 1, 2)));
void link_bytes(const char *message, const uint8_t *bytes, size_t count, unsigned clocks_each, uint32_t hz);
void link_clocks(uint64_t clocks, uint32_t hz);
int link_note(int result, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *link_answer(void);

/* buttons.c */
typedef struct {
  bool pressed;
  int64_t until; /* when that may next change */
} Button;
Button button_at(unsigned offset, int64_t time);

/* The drivers. */
ssize_t i2c_transfer(const Device *device, bool reading, void *bytes, size_t count);
int i2c_ioctl(int fd, Device *device, unsigned request, void *argument);
void spi_open(const PiPath *path, Device *device);
ssize_t spi_transfer(const Device *device, const void *out, void *in, size_t count);
int spi_ioctl(const Device *device, unsigned request, void *argument);
void gpio_configure(unsigned offset, uint64_t flags, bool value);
void gpio_direct(unsigned offset, uint64_t direction, bool level);
bool gpio_value(const Line *line, bool pressed);
bool gpio_get(unsigned offset);
int gpio_set(unsigned offset, bool value);
int gpio_refuse_input(unsigned offset);
const char *gpio_holder(unsigned offset);
int gpio_check_free(unsigned offset);
int gpio_open_queue(unsigned first, int flags);
void gpio_follow_edges(unsigned offset);
int gpio_chip_ioctl(int fd, Device *device, unsigned request, void *argument);
int gpio_request_ioctl(int fd, unsigned request, void *argument);
unsigned sysfs_line(const PiPath *path);
const char *sysfs_read(const Device *device);
ssize_t sysfs_write(const Device *device, const char *bytes, size_t count);

/* The pread that is not hooked. */
ssize_t libc_pread(int fd, void *bytes, size_t count, off64_t at);
