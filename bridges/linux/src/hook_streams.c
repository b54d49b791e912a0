/* stdio. Its reads and writes stay inside libc, where no hook sees them, so a device gets a stream of our own. */
#include "hook.h"

typedef struct {
  int fd;
  FILE *file;
  char buffer[4096]; /* the size that libc would choose, which decides where transfers are cut */
} Stream;

static FILE *libc_stdout, *device_stdout;

static ssize_t stream_read(void *stream, char *bytes, size_t count) {
  return read(((Stream *)stream)->fd, bytes, count);
}

static ssize_t stream_write(void *stream, const char *bytes, size_t count) {
  size_t done = 0;
  for (ssize_t part; done < count && (part = write(((Stream *)stream)->fd, bytes + done, count - done)) > 0;) {
    done += (size_t)part;
  }
  return (ssize_t)done;
}

static int stream_seek(void *stream, off64_t *offset, int whence) {
  *offset = lseek64(((Stream *)stream)->fd, *offset, whence);
  return *offset < 0 ? -1 : 0;
}

static int stream_close(void *cookie) {
  Stream *stream = cookie;
  if (stream->file == device_stdout) {
    if (stdout == device_stdout) stdout = libc_stdout;
    device_stdout = NULL;
  }
  int result = close(stream->fd);
  free(stream);
  return result;
}

static FILE *wrap(int fd, const char *mode) {
  Stream *stream = malloc(sizeof *stream);
  if (!stream) return NULL;
  stream->fd = fd;
  stream->file =
      fopencookie(stream, mode, (cookie_io_functions_t){stream_read, stream_write, stream_seek, stream_close});
  if (!stream->file) {
    free(stream);
    return NULL;
  }
  setvbuf(stream->file, stream->buffer, _IOFBF, sizeof stream->buffer);
  stream->file->_fileno = fd; /* for ioctl(fileno(file), ...), and for C++ streams */
  return stream->file;
}

static int flags_of(const char *mode) {
  return (strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY) | (strchr(mode, 'e') ? O_CLOEXEC : 0);
}

/* If it does not, `path` is the real file to open. */
static bool names_device(const char **path, int flags, PiPath *found) {
  if (!path_find(AT_FDCWD, *path, true, found)) return false;
  *path = found->file;
  return device_needed(found, flags);
}

static FILE *open_stream(const PiPath *path, const char *mode) {
  int fd = (int)libc_result(device_open(path, flags_of(mode)));
  FILE *file = fd < 0 ? NULL : wrap(fd, mode);
  if (fd >= 0 && !file) close(fd);
  return file;
}

#define FOPEN(name)                                                                                          \
  HOOK(FILE *, name, const char *path, const char *mode) {                                                   \
    PiPath found;                                                                                            \
    return names_device(&path, flags_of(mode), &found) ? open_stream(&found, mode) : REAL(name)(path, mode); \
  }
/* One of libc's streams cannot become one of ours, and must not reach the real device. */
#define FREOPEN(name)                                                                      \
  HOOK(FILE *, name, const char *path, const char *mode, FILE *file) {                     \
    PiPath found;                                                                          \
    if (!names_device(&path, flags_of(mode), &found)) return REAL(name)(path, mode, file); \
    errno = EOPNOTSUPP;                                                                    \
    return NULL;                                                                           \
  }

FOPEN(fopen)
FOPEN(fopen64)
FREOPEN(freopen)
FREOPEN(freopen64)

/* This open too would happen inside libc. */
HOOK(int, posix_spawn_file_actions_addopen, void *actions, int fd, const char *path, int flags, mode_t mode) {
  PiPath found;
  return names_device(&path, flags, &found) ? EOPNOTSUPP
                                            : REAL(posix_spawn_file_actions_addopen)(actions, fd, path, flags, mode);
}

HOOK(FILE *, fdopen, int fd, const char *mode) {
  Device device;
  return device_find(fd, &device) ? wrap(fd, mode) : REAL(fdopen)(fd, mode);
}

static int print(const Device *device, const char *format, va_list arguments) {
  char *text;
  int length = vasprintf(&text, format, arguments);
  if (length < 0) return -1;
  ssize_t result = device_write(device, text, (size_t)length);
  free(text);
  return (int)libc_result(result);
}

HOOK(int, vdprintf, int fd, const char *format, va_list arguments) {
  Device device;
  return device_find(fd, &device) ? print(&device, format, arguments) : REAL(vdprintf)(fd, format, arguments);
}

HOOK(int, __vdprintf_chk, int fd, int level, const char *format, va_list arguments) {
  Device device;
  return device_find(fd, &device) ? print(&device, format, arguments)
                                  : REAL(__vdprintf_chk)(fd, level, format, arguments);
}

#define DPRINTF(name, call, ...)                          \
  HOOK(int, name, __VA_ARGS__, const char *format, ...) { \
    va_list arguments;                                    \
    va_start(arguments, format);                          \
    int result = call;                                    \
    va_end(arguments);                                    \
    return result;                                        \
  }

DPRINTF(dprintf, hook_vdprintf(fd, format, arguments), int fd)
DPRINTF(__dprintf_chk, hook___vdprintf_chk(fd, level, format, arguments), int fd, int level)

/* For `echo 1 > value`: bash redirects its own stdout for a built-in command, and other programs start with it so. */
static __attribute__((constructor)) void follow_stdout(void) {
  Device device;
  if (!device_find(STDOUT_FILENO, &device)) {
    if (device_stdout && stdout == device_stdout) stdout = libc_stdout;
  } else if (stdout != device_stdout && (device_stdout || (device_stdout = wrap(STDOUT_FILENO, "w")))) {
    libc_stdout = stdout;
    stdout = device_stdout;
  }
}

static int duplicated(int fd) {
  if (fd == STDOUT_FILENO) follow_stdout();
  return fd;
}

HOOK(int, dup2, int from, int to) { return duplicated(REAL(dup2)(from, to)); }
HOOK(int, dup3, int from, int to, int flags) { return duplicated(REAL(dup3)(from, to, flags)); }
