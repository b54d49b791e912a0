/*
 * Open devices. Each is a memfd that holds its Device, so dup, fork, exec and close need no help from us. It can only
 * be appended to and cannot grow, so a write that we fail to catch is an error rather than a silent loss.
 */
#include "bridge.h"

#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <sys/mman.h>
#include <sys/stat.h>

#define MAGIC UINT64_C(0x6F6C6564656D7531)
enum { SEALS = F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL };
enum { I2C_CALLS = _IOC_TYPE(I2C_SLAVE), GPIO_CALLS = _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL) };

/* Whether an open is for device_open to answer. Otherwise the file in the tree serves. */
bool device_needed(const PiPath *path, int flags) { return path->kind != PLAIN || (flags & O_ACCMODE) != O_RDONLY; }

/* The notes leave out the number, so that a program that tries them all gets one note. */
static int refuse_missing(Kind kind) {
  const char *format = "The program tried to open %s that this Raspberry Pi does not have. Use %s.";
  if (kind == I2C) return link_note(-ENOENT, format, "an I2C bus", "bus 1, /dev/i2c-1");
  if (kind == SPI) return link_note(-ENOENT, format, "an SPI device", "bus 0, /dev/spidev0.0 or /dev/spidev0.1");
  if (kind == CHIP) return link_note(-ENOENT, format, "a GPIO chip", "chip 0, /dev/gpiochip0");
  return -ENOENT;
}

static int create(const PiPath *path, int flags) {
  if (path->kind == MEMORY) {
    return link_note(-EACCES,
                     "The program asked for memory-mapped GPIO (wiringPi, bcm2835, pigpio), which cannot be followed. "
                     "Use /dev/i2c-1 or /dev/spidev0.0, with libgpiod, sysfs or RPi.GPIO for the pins.");
  }
  if (!path_exists(path)) return refuse_missing(path->kind);
  if (path->kind == PLAIN) return -EACCES;
  if (flags & O_DIRECTORY) return -ENOTDIR;
  Device *device = &(Device){.magic = MAGIC, .kind = path->kind, .access = flags & O_ACCMODE};
  if (path->kind == SPI) spi_open(path, device);
  if (path->kind >= DIRECTION && (device->number = sysfs_line(path)) >= LINES) return -ENOENT;
  int fd = memfd_create(path->name, MFD_ALLOW_SEALING | (flags & O_CLOEXEC ? MFD_CLOEXEC : 0));
  if (fd < 0) return -errno;
  if (ftruncate(fd, sizeof *device) == 0 && device_save(fd, device) == 0 && fcntl(fd, F_ADD_SEALS, SEALS) == 0 &&
      fcntl(fd, F_SETFL, O_APPEND) == 0) {
    return fd;
  }
  close(fd);
  return -ENOMEM;
}

int device_open(const PiPath *path, int flags) {
  if (!link_begin()) return -ENODEV;
  int fd = create(path, flags), result = (int)link_end(fd);
  if (fd >= 0 && result < 0) close(fd);
  return result;
}

bool device_find(int fd, Device *device) {
  int saved_errno = errno, seals = fcntl(fd, F_GET_SEALS);
  bool found = seals >= 0 && (seals & SEALS) == SEALS && libc_pread(fd, device, sizeof *device, 0) == sizeof *device &&
               device->magic == MAGIC;
  errno = saved_errno;
  return found;
}

int device_save(int fd, const Device *device) {
  Device *stored = mmap(NULL, sizeof *device, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  if (stored == MAP_FAILED) return -errno;
  *stored = *device;
  return munmap(stored, sizeof *device);
}

/* A negative offset stands for the file's own position. */
static ssize_t read_text(int fd, const char *text, void *bytes, size_t count, off64_t offset) {
  if (!text) return -EINVAL;
  off64_t start = offset < 0 ? lseek64(fd, 0, SEEK_CUR) : offset;
  if (start < 0 || start >= (off64_t)strlen(text)) return 0;
  count = strnlen(text + start, count);
  memcpy(bytes, text + start, count);
  if (offset < 0) lseek64(fd, (off64_t)count, SEEK_CUR);
  return (ssize_t)count;
}

ssize_t device_read(int fd, const Device *device, void *bytes, size_t count, off64_t offset) {
  if (device->access == O_WRONLY) return -EBADF;
  if (!bytes && count) return -EFAULT;
  if (!link_begin()) return -ENODEV;
  if (device->kind == I2C) return link_end(i2c_transfer(device, true, bytes, count));
  if (device->kind == SPI) return link_end(spi_transfer(device, NULL, bytes, count));
  return link_end(read_text(fd, sysfs_read(device), bytes, count, offset));
}

ssize_t device_write(const Device *device, const void *bytes, size_t count) {
  if (device->access == O_RDONLY) return -EBADF;
  if (!bytes && count) return -EFAULT;
  if (!link_begin()) return -ENODEV;
  if (device->kind == I2C) return link_end(i2c_transfer(device, false, (void *)bytes, count));
  if (device->kind == SPI) return link_end(spi_transfer(device, bytes, NULL, count));
  return link_end(sysfs_write(device, bytes, count));
}

static int dispatch(int fd, Device *device, unsigned request, void *argument) {
  if (device->kind == I2C) return i2c_ioctl(fd, device, request, argument);
  if (device->kind == SPI) return spi_ioctl(device, request, argument);
  return device->kind == CHIP ? gpio_chip_ioctl(fd, device, request, argument) : -ENOTTY;
}

/* Returns false if the call is not ours to answer. */
bool device_ioctl(int fd, unsigned request, void *argument, int *result) {
  unsigned type = _IOC_TYPE(request);
  if (type != I2C_CALLS && type != SPI_IOC_MAGIC && type != GPIO_CALLS) return false;
  Device device;
  struct stat64 status;
  bool is_request = type == GPIO_CALLS && fstat64(fd, &status) == 0 && S_ISFIFO(status.st_mode);
  if (!is_request && !device_find(fd, &device)) return false;
  if (!argument && _IOC_SIZE(request)) {
    *result = -EFAULT;
  } else if (!link_begin()) {
    *result = -ENODEV;
  } else if (is_request) {
    *result = (int)link_end(gpio_request_ioctl(fd, request, argument));
  } else {
    *result = (int)link_end(dispatch(fd, &device, request, argument));
  }
  return true;
}
