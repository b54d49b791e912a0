/* The calls that open a path, or ask about one. */
#include "hook.h"

#include <sys/syscall.h>

/* Returns true if it has answered. Otherwise `path` is the real file to open. */
static bool open_ours(int folder, const char **path, int flags, PiPath *found, int *fd) {
  if (!path_find(folder, *path, !(flags & O_NOFOLLOW), found)) return false;
  *path = found->file;
  if (!device_needed(found, flags)) return false;
  *fd = (int)libc_result(device_open(found, flags));
  return true;
}

#define OPEN(name, folder, parameters, arguments)                                                         \
  HOOK(int, name, UNWRAP parameters, int flags, ...) {                                                    \
    va_list rest;                                                                                         \
    va_start(rest, flags);                                                                                \
    mode_t mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;         \
    va_end(rest);                                                                                         \
    PiPath found;                                                                                         \
    int fd;                                                                                               \
    return open_ours(folder, &path, flags, &found, &fd) ? fd : REAL(name)(UNWRAP arguments, flags, mode); \
  }
#define OPEN_FIXED(name, folder, flags, parameters, arguments)                       \
  HOOK(int, name, UNWRAP parameters) {                                               \
    PiPath found;                                                                    \
    int fd;                                                                          \
    return open_ours(folder, &path, flags, &found, &fd) ? fd : REAL(name) arguments; \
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

/* The real file to ask about instead. That way we need not know the many kinds of struct stat. */
static const char *likeness(int folder, const char *path, int flags, PiPath *found) {
  if (!path_find(folder, path, !(flags & AT_SYMLINK_NOFOLLOW), found)) return path;
  asked_about_chip = found->kind == CHIP;
  return found->kind <= MEMORY && path_exists(found) ? "/dev/null" : found->file;
}

#define LIKENESS(folder, flags) likeness(folder, path, flags, &(PiPath){0})
#define STAT(name, flags) \
  HOOK(int, name, const char *path, void *out) { return REAL(name)(LIKENESS(AT_FDCWD, flags), out); }
#define XSTAT(name, flags)                                      \
  HOOK(int, name, int version, const char *path, void *out) {   \
    return REAL(name)(version, LIKENESS(AT_FDCWD, flags), out); \
  }
#define STAT_AT(name)                                               \
  HOOK(int, name, int at, const char *path, void *out, int flags) { \
    return REAL(name)(at, LIKENESS(at, flags), out, flags);         \
  }
#define XSTAT_AT(name)                                                           \
  HOOK(int, name, int version, int at, const char *path, void *out, int flags) { \
    return REAL(name)(version, at, LIKENESS(at, flags), out, flags);             \
  }
#define ACCESS(name) \
  HOOK(int, name, const char *path, int mode) { return REAL(name)(LIKENESS(AT_FDCWD, 0), mode); }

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
  return REAL(faccessat)(at, LIKENESS(at, flags), mode, flags);
}

HOOK(int, statx, int at, const char *path, int flags, unsigned mask, void *out) {
  return REAL(statx)(at, LIKENESS(at, flags), flags, mask, out);
}

/* Node makes its statx in this way. An open must not reach a real device either. */
HOOK(long, syscall, long number, ...) {
  va_list rest;
  va_start(rest, number);
  long a = va_arg(rest, long), b = va_arg(rest, long), c = va_arg(rest, long);
  long d = va_arg(rest, long), e = va_arg(rest, long), f = va_arg(rest, long);
  va_end(rest);
  const char *path = (const char *)b;
  if (number == SYS_openat) return hook_openat((int)a, path, (int)c, (mode_t)d);
  return REAL(syscall)(number, a, number == SYS_statx ? (long)LIKENESS((int)a, (int)c) : b, c, d, e, f);
}

#define XATTR(name, flags)                                                         \
  HOOK(ssize_t, name, const char *path, const char *key, void *out, size_t size) { \
    return REAL(name)(LIKENESS(AT_FDCWD, flags), key, out, size);                  \
  }
#define INTO_TEXT(name, flags)                                    \
  HOOK(ssize_t, name, const char *path, char *out, size_t size) { \
    return REAL(name)(LIKENESS(AT_FDCWD, flags), out, size);      \
  }

/* `ls -l` asks for these. */
XATTR(getxattr, 0)
XATTR(lgetxattr, AT_SYMLINK_NOFOLLOW)
INTO_TEXT(listxattr, 0)
INTO_TEXT(llistxattr, AT_SYMLINK_NOFOLLOW)
INTO_TEXT(readlink, AT_SYMLINK_NOFOLLOW)

HOOK(int, chdir, const char *path) { return REAL(chdir)(LIKENESS(AT_FDCWD, 0)); }

/* libgpiod 2 looks up the subsystem of the device number that stat has just given it. */
HOOK(char *, realpath, const char *path, char *out) {
  if (asked_about_chip && path && strcmp(path, "/sys/dev/char/1:3/subsystem") == 0) {
    asked_about_chip = false;
    return out ? strcpy(out, "/sys/bus/gpio") : strdup("/sys/bus/gpio");
  }
  PiPath found;
  if (path_find(AT_FDCWD, path, true, &found)) {
    return !path_exists(&found) ? NULL : out ? strcpy(out, found.name) : strdup(found.name);
  }
  /* Before glibc 2.36, dlsym finds an old realpath that cannot allocate. */
  return out ? REAL(realpath)(path, out) : canonicalize_file_name(path);
}
