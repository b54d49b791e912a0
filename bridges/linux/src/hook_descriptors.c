/* The calls on descriptors. */
#include "hook.h"

#include <limits.h>
#include <sys/uio.h>

/* As in the kernel's drivers, each part of a vector is a transfer of its own. */
static ssize_t each_part(int fd, const Device *device, bool reading, const struct iovec *parts, int count, off64_t at) {
  if (count < 0 || count > IOV_MAX) return -EINVAL;
  ssize_t total = 0;
  for (const struct iovec *part = parts; part < parts + count; part++) {
    if (part->iov_len == 0) continue;
    ssize_t done = reading ? device_read(fd, device, part->iov_base, part->iov_len, at < 0 ? at : at + total)
                           : device_write(device, part->iov_base, part->iov_len);
    if (done < 0) return total ? total : done;
    total += done;
    if ((size_t)done < part->iov_len) break;
  }
  return total;
}

#define TRANSFER(name, ours, parameters, arguments)                                         \
  HOOK(ssize_t, name, int fd, UNWRAP parameters) {                                          \
    Device device;                                                                          \
    return device_find(fd, &device) ? libc_result(ours) : REAL(name)(fd, UNWRAP arguments); \
  }
#define BYTES void *bytes, size_t count
#define PARTS const struct iovec *parts, int count
#define READ(at) device_read(fd, &device, bytes, count, at)
#define CHECKED_READ(at) count <= room ? READ(at) : (abort(), 0)
#define WRITE device_write(&device, bytes, count)
#define READ_PARTS(at) each_part(fd, &device, true, parts, count, at)
#define WRITE_PARTS each_part(fd, &device, false, parts, count, -1)

TRANSFER(read, READ(-1), (BYTES), (bytes, count))
TRANSFER(pread, READ(at), (BYTES, off_t at), (bytes, count, at))
TRANSFER(pread64, READ(at), (BYTES, off64_t at), (bytes, count, at))
TRANSFER(__read_chk, CHECKED_READ(-1), (BYTES, size_t room), (bytes, count, room))
TRANSFER(__pread_chk, CHECKED_READ(at), (BYTES, off_t at, size_t room), (bytes, count, at, room))
TRANSFER(__pread64_chk, CHECKED_READ(at), (BYTES, off64_t at, size_t room), (bytes, count, at, room))
TRANSFER(write, WRITE, (BYTES), (bytes, count))
TRANSFER(pwrite, WRITE, (BYTES, off_t at), (bytes, count, at))
TRANSFER(pwrite64, WRITE, (BYTES, off64_t at), (bytes, count, at))
TRANSFER(readv, READ_PARTS(-1), (PARTS), (parts, count))
TRANSFER(preadv, READ_PARTS(at), (PARTS, off_t at), (parts, count, at))
TRANSFER(preadv64, READ_PARTS(at), (PARTS, off64_t at), (parts, count, at))
TRANSFER(preadv2, READ_PARTS(at), (PARTS, off_t at, int flags), (parts, count, at, flags))
TRANSFER(preadv64v2, READ_PARTS(at), (PARTS, off64_t at, int flags), (parts, count, at, flags))
TRANSFER(writev, WRITE_PARTS, (PARTS), (parts, count))
TRANSFER(pwritev, WRITE_PARTS, (PARTS, off_t at), (parts, count, at))
TRANSFER(pwritev64, WRITE_PARTS, (PARTS, off64_t at), (parts, count, at))
TRANSFER(pwritev2, WRITE_PARTS, (PARTS, off_t at, int flags), (parts, count, at, flags))
TRANSFER(pwritev64v2, WRITE_PARTS, (PARTS, off64_t at, int flags), (parts, count, at, flags))

ssize_t libc_pread(int fd, BYTES, off64_t at) { return REAL(pread64)(fd, bytes, count, at); }

#define IOCTL(name)                                                                              \
  HOOK(int, name, int fd, unsigned long request, ...) {                                          \
    va_list rest;                                                                                \
    va_start(rest, request);                                                                     \
    void *argument = va_arg(rest, void *);                                                       \
    va_end(rest);                                                                                \
    int result;                                                                                  \
    if (device_ioctl(fd, (unsigned)request, argument, &result)) return (int)libc_result(result); \
    return REAL(name)(fd, request, argument);                                                    \
  }

IOCTL(ioctl)
IOCTL(__ioctl_time64)
