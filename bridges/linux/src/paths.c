/* Tells which paths are ours, however they are spelt, and whether or not this machine has such a file. */
#include "bridge.h"

#include <limits.h>

enum { MAX_LINKS = 40, MAX_DIGITS = 5 };

/* # is a number and * is any text. On a real Pi, most of /sys/class and /sys/bus is links into /sys/devices. */
static const struct {
  const char *folder, *name;
  Kind kind;
  const char *text; /* or else the number in its path */
} FILES[] = {
    {"/dev", "i2c-#", I2C, NULL},
    {"/dev/i2c", "#", I2C, NULL},
    {"/dev", "spidev#.#", SPI, NULL},
    {"/dev", "gpiochip#", CHIP, NULL},
    {"/dev", "gpiomem*", MEMORY, NULL},
    {"/dev", "mem", MEMORY, NULL},
    {"/sys/module/spidev/parameters", "bufsiz", TEXT, "4096"},
    {"/sys/*/gpiochip#", "dev", TEXT, "1:3"}, /* libgpiod compares it with stat's, and that is /dev/null's */
    {"/sys/class", "gpio", FOLDER, NULL},
    {"/sys/class/gpio", "export", EXPORT, NULL},
    {"/sys/class/gpio", "unexport", UNEXPORT, NULL},
    {"/sys/*/gpio", "gpiochip#", FOLDER, NULL},
    {"/sys/*/gpio/gpiochip#", "base", TEXT, NULL},
    {"/sys/*/gpio/gpiochip#", "label", TEXT, CHIP_LABEL},
    {"/sys/*/gpio/gpiochip#", "ngpio", TEXT, "54"},
    {"/sys/*/gpio", "gpio#", LINE_FOLDER, NULL},
    {"/sys/*/gpio/gpio#", "direction", DIRECTION, NULL},
    {"/sys/*/gpio/gpio#", "value", VALUE, NULL},
    {"/sys/*/gpio/gpio#", "active_low", ACTIVE_LOW, NULL},
    {"/sys/*/gpio/gpio#", "edge", EDGE, NULL},
};
enum { FILE_COUNT = sizeof FILES / sizeof *FILES };

static bool matches(const char *pattern, const char *text, int *numbers) {
  for (; *pattern; pattern++) {
    if (*pattern == '*') return matches(pattern + 1, text, numbers) || (*text && matches(pattern, text + 1, numbers));
    if (*pattern == '#') {
      size_t digits = strspn(text, "0123456789");
      if (digits == 0 || digits > MAX_DIGITS) return false;
      *numbers++ = atoi(text);
      text += digits;
    } else if (*pattern != *text++) {
      return false;
    }
  }
  return !*text;
}

/* Rules out nearly every file, at the cost of one system call. */
static bool may_be_ours(int folder, const char *path, bool follow) {
  const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
  int numbers[2];
  for (int i = 0; i < FILE_COUNT; i++) {
    if (matches(FILES[i].name, name, numbers)) return true;
  }
  char target;
  return !*name || (follow && readlinkat(folder, path, &target, 1) > 0);
}

/* The path of a folder, with "" for the root. */
static bool locate(int folder, char *path) {
  char link[32];
  snprintf(link, sizeof link, "/proc/self/fd/%d", folder);
  memset(path, 0, PATH_MAX);
  if (folder == AT_FDCWD ? !getcwd(path, PATH_MAX) : readlink(link, path, PATH_MAX - 1) < 0) return false;
  if (path[0] != '/') return false;
  if (!path[1]) path[0] = '\0';
  return true;
}

/* As realpath, but the file need not exist. It does not allocate, because allocators open files. */
static bool resolve(int folder, const char *path, bool follow, char *resolved) {
  char pending[PATH_MAX]; /* what is left to walk lies at the end, so that a link's target fits before it */
  if (strlen(path) >= sizeof pending) return false;
  char *rest = strcpy(pending + sizeof pending - 1 - strlen(path), path);
  *resolved = '\0';
  if (*path != '/' && !locate(folder, resolved)) return false;
  for (int links = 0; *(rest += strspn(rest, "/"));) {
    const char *name = rest;
    size_t size = strcspn(rest, "/"), length = strlen(resolved);
    rest += size;
    if (size <= 2 && strncmp(name, "..", size) == 0) {
      if (size == 2 && length > 0) *strrchr(resolved, '/') = '\0';
      continue;
    }
    if (length + 1 + size >= PATH_MAX) return false;
    *(char *)mempcpy(stpcpy(resolved + length, "/"), name, size) = '\0';
    ssize_t target = follow || *rest ? readlink(resolved, pending, (size_t)(rest - pending)) : -1;
    if (target <= 0) continue;
    if (++links > MAX_LINKS || target == rest - pending) return false;
    rest = memmove(rest - target, pending, (size_t)target);
    resolved[*rest == '/' ? 0 : length] = '\0';
  }
  return true;
}

/* Not inlined, to spare other files its stack. */
__attribute__((noinline)) static bool identify(int folder, const char *path, bool follow, Device *device) {
  char resolved[PATH_MAX];
  char *name = resolve(folder, path, follow, resolved) ? strrchr(resolved, '/') : NULL;
  if (!name) return false;
  *name++ = '\0';
  for (int i = 0; i < FILE_COUNT; i++) {
    *device = (Device){.kind = FILES[i].kind};
    if (!matches(FILES[i].folder, resolved, device->numbers) || !matches(FILES[i].name, name, device->numbers))
      continue;
    if (FILES[i].text) {
      snprintf(device->text, sizeof device->text, "%s\n", FILES[i].text);
    } else {
      snprintf(device->text, sizeof device->text, "%d\n", device->numbers[0]);
    }
    return true;
  }
  return false;
}

bool path_find(int folder, const char *path, bool follow, Device *device) {
  int saved_errno = errno;
  bool found = path && *path && may_be_ours(folder, path, follow) && identify(folder, path, follow, device);
  errno = saved_errno;
  return found;
}
