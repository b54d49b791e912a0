/* The calls that open a path, or ask about one. */
#include "hook.h"

static bool open_ours(int folder, const char *path, int flags, int *fd) {
  Device device;
  if (!path_find(folder, path, !(flags & O_NOFOLLOW), &device) || device_is_folder(&device)) return false;
  *fd = (int)libc_result(device_open(&device, flags));
  return true;
}

#define OPEN(name, folder, parameters, arguments)                                                 \
  HOOK(int, name, UNWRAP parameters, int flags, ...) {                                            \
    va_list rest;                                                                                 \
    va_start(rest, flags);                                                                        \
    mode_t mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0; \
    va_end(rest);                                                                                 \
    int fd;                                                                                       \
    return open_ours(folder, path, flags, &fd) ? fd : REAL(name)(UNWRAP arguments, flags, mode);  \
  }
#define OPEN_FIXED(name, folder, flags, parameters, arguments)              \
  HOOK(int, name, UNWRAP parameters) {                                      \
    int fd;                                                                 \
    return open_ours(folder, path, flags, &fd) ? fd : REAL(name) arguments; \
  }

OPEN(open, AT_FDCWD, (const char *path), (path))
OPEN(open64, AT_FDCWD, (const char *path), (path))
OPEN(openat, at, (int at, const char *path), (at, path))
OPEN(openat64, at, (int at, const char *path), (at, path))
OPEN_FIXED(__open_2, AT_FDCWD, flags, (const char *path, int flags), (path, flags))
OPEN_FIXED(__open64_2, AT_FDCWD, flags, (const char *path, int flags), (path, flags))
OPEN_FIXED(__openat_2, at, flags, (int at, const char *path, int flags), (at, path, flags))
OPEN_FIXED(__openat64_2, at, flags, (int at, const char *path, int flags), (at, path, flags))
OPEN_FIXED(creat, AT_FDCWD, O_WRONLY, (const char *path, mode_t mode), (path, mode))
OPEN_FIXED(creat64, AT_FDCWD, O_WRONLY, (const char *path, mode_t mode), (path, mode))

static _Thread_local bool asked_about_chip;

/* A real file of the same type, to ask about instead. That way we need not know the many kinds of struct stat. */
static const char *likeness(int folder, const char *path, int flags) {
  Device device;
  if (!path_find(folder, path, !(flags & AT_SYMLINK_NOFOLLOW), &device) || device.kind == MEMORY) return path;
  asked_about_chip = device.kind == CHIP;
  if (!device_exists(&device)) return "/proc/0"; /* there is no such process */
  if (device_is_folder(&device)) return "/";
  return device.kind <= CHIP ? "/dev/null" : "/proc/self/comm";
}

#define STAT(name, flags) \
  HOOK(int, name, const char *path, void *out) { return REAL(name)(likeness(AT_FDCWD, path, flags), out); }
#define XSTAT(name, flags)                                            \
  HOOK(int, name, int version, const char *path, void *out) {         \
    return REAL(name)(version, likeness(AT_FDCWD, path, flags), out); \
  }
#define STAT_AT(name)                                               \
  HOOK(int, name, int at, const char *path, void *out, int flags) { \
    return REAL(name)(at, likeness(at, path, flags), out, flags);   \
  }
#define XSTAT_AT(name)                                                           \
  HOOK(int, name, int version, int at, const char *path, void *out, int flags) { \
    return REAL(name)(version, at, likeness(at, path, flags), out, flags);       \
  }
#define ACCESS(name) \
  HOOK(int, name, const char *path, int mode) { return REAL(name)(likeness(AT_FDCWD, path, 0), mode); }

STAT(stat, 0)
STAT(stat64, 0)
STAT(__stat64_time64, 0)
STAT(lstat, AT_SYMLINK_NOFOLLOW)
STAT(lstat64, AT_SYMLINK_NOFOLLOW)
STAT(__lstat64_time64, AT_SYMLINK_NOFOLLOW)
XSTAT(__xstat, 0)
XSTAT(__xstat64, 0)
XSTAT(__lxstat, AT_SYMLINK_NOFOLLOW)
XSTAT(__lxstat64, AT_SYMLINK_NOFOLLOW)
STAT_AT(fstatat)
STAT_AT(fstatat64)
STAT_AT(__fstatat64_time64)
XSTAT_AT(__fxstatat)
XSTAT_AT(__fxstatat64)
ACCESS(access)
ACCESS(eaccess)
ACCESS(euidaccess)

HOOK(int, faccessat, int at, const char *path, int mode, int flags) {
  return REAL(faccessat)(at, likeness(at, path, flags), mode, flags);
}

HOOK(int, statx, int at, const char *path, int flags, unsigned mask, void *out) {
  return REAL(statx)(at, likeness(at, path, flags), flags, mask, out);
}

/* libgpiod 2 looks up the subsystem of the device number that stat has just given it. */
HOOK(char *, realpath, const char *path, char *out) {
  if (asked_about_chip && path && strcmp(path, "/sys/dev/char/1:3/subsystem") == 0) {
    asked_about_chip = false;
    return out ? strcpy(out, "/sys/bus/gpio") : strdup("/sys/bus/gpio");
  }
  /* Before glibc 2.36, dlsym finds an old realpath that cannot allocate. */
  return out ? REAL(realpath)(path, out) : canonicalize_file_name(path);
}
