/*
 * The Linux bridge: a preloaded library that stands in for a Raspberry Pi's I2C, SPI and GPIO devices.
 *
 * hook_*.c catch the program's calls. paths.c picks out the names that are ours, and device.c the descriptors. The
 * drivers (i2c.c, spi.c, gpio.c, sysfs.c) report to link.c. As in the kernel, failure is a negated errno.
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
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LINES = 54 }; /* as on the BCM2835 */
#define CHIP_LABEL "pinctrl-bcm2835"

typedef enum {
  I2C,
  SPI,
  CHIP, /* the last character device that works */
  MEMORY,
  FOLDER,
  TEXT,
  EXPORT,
  UNEXPORT,
  LINE_FOLDER, /* from here on, they exist only while their line is exported */
  DIRECTION,
  VALUE,
  ACTIVE_LOW,
  EDGE
} Kind;

/* One of our files, and once it is open, its settings. */
typedef struct {
  uint64_t magic;
  Kind kind;
  int numbers[2];    /* those in its name */
  char text[20];     /* what a TEXT holds */
  int access;        /* O_RDONLY, O_WRONLY or O_RDWR */
  uint16_t address;  /* I2C */
  uint32_t mode, hz; /* SPI */
} Device;

typedef struct {
  uint64_t flags; /* GPIO_V2_LINE_FLAG_* */
  bool low;       /* driven low */
  bool exported;
  uint8_t count, request[LINES]; /* the last request that began with this line */
} Line;

/* paths.c */
bool path_find(int folder, const char *path, bool follow, Device *device);

/* device.c */
bool device_is_folder(const Device *device);
bool device_exists(const Device *device);
int device_open(Device *device, int flags);
bool device_find(int fd, Device *device);
int device_save(int fd, const Device *device);
ssize_t device_read(int fd, const Device *device, void *bytes, size_t count, off64_t offset);
ssize_t device_write(const Device *device, const void *bytes, size_t count);
bool device_ioctl(int fd, unsigned request, void *argument, int *result);

/* link.c. All else in it, and every driver, is for use between a link_begin that returned true and its link_end. */
typedef enum { NOTE_MEMORY, NOTE_WORD_SIZE } Note;
bool link_begin(void);
ssize_t link_end(ssize_t result);
Line *link_line(unsigned offset);
void link_say(const char *format, ...) __attribute__((format(printf, 1, 2)));
void link_bytes(const char *message, const uint8_t *bytes, size_t count, unsigned clocks_each, uint32_t hz);
void link_clocks(uint64_t clocks, uint32_t hz);
void link_note_once(Note note, const char *text);
const char *link_answer(void);

/* The drivers. */
ssize_t i2c_transfer(const Device *device, bool reading, void *bytes, size_t count);
int i2c_ioctl(int fd, Device *device, unsigned request, void *argument);
ssize_t spi_transfer(const Device *device, const void *out, void *in, size_t count);
int spi_ioctl(int fd, Device *device, unsigned request, void *argument);
void gpio_configure(unsigned offset, uint64_t flags, bool value);
bool gpio_get(unsigned offset);
int gpio_set(unsigned offset, bool value);
int gpio_chip_ioctl(const Device *device, unsigned request, void *argument);
int gpio_request_find(int fd);
int gpio_request_ioctl(unsigned offset, unsigned request, void *argument);
bool sysfs_exported(const Device *device);
const char *sysfs_read(const Device *device);
ssize_t sysfs_write(const Device *device, const char *bytes, size_t count);

/* The pread that is not hooked. */
ssize_t libc_pread(int fd, void *bytes, size_t count, off64_t at);
