/* Tells which paths are the Pi's, however they are spelt, and whether or not this machine has such a file. */
#include "bridge.h"

#include <limits.h>
#include <sys/syscall.h>

enum { MAX_LINKS = 40 };

/* Each of these, with all that is below it, is in the tree or nowhere. A * is the rest of a name. The first wins. */
static const struct {
  const char *pattern;
  Kind kind;
} PLACES[] = {
    {"/dev/i2c-*", I2C},
    {"/dev/i2c", PLAIN}, /* i2c-tools tries /dev/i2c/1 first, which needs no note */
    {"/dev/spidev*", SPI},
    {"/dev/gpiochip*", CHIP},
    {"/dev/gpiomem*", MEMORY},
    {"/dev/mem", MEMORY},
    {"/proc/cpuinfo", PLAIN},
    {"/proc/device-tree", PLAIN},
    {"/sys/bus/gpio", PLAIN},
    {"/sys/bus/i2c", PLAIN},
    {"/sys/bus/spi", PLAIN},
    {"/sys/class/gpio/export", EXPORT},
    {"/sys/class/gpio/unexport", UNEXPORT},
    {"/sys/class/gpio/gpio*/direction", DIRECTION},
    {"/sys/class/gpio/gpio*/value", VALUE},
    {"/sys/class/gpio/gpio*/active_low", ACTIVE_LOW},
    {"/sys/class/gpio/gpio*/edge", EDGE},
    {"/sys/class/gpio", PLAIN},
    {"/sys/class/i2c-*", PLAIN},
    {"/sys/class/spidev", PLAIN},
    {"/sys/class/thermal", PLAIN},
    {"/sys/firmware/devicetree", PLAIN},
    {"/sys/module/spidev", PLAIN},
};
enum { PLACE_COUNT = sizeof PLACES / sizeof *PLACES };

/* The folder of the tree, or "" if it is unknown. It is kept, as a program may clear its variables. */
const char *path_root(void) {
  static char root[200];
  const char *setting = *root ? NULL : getenv("OLEDEMU_PI_FILES");
  if (setting && strlen(setting) < sizeof root) strcpy(root, setting);
  return root;
}

static __attribute__((constructor)) void keep_root(void) { path_root(); }

/* Whether a path is what the pattern names, or is below it. */
static bool is_within(const char *pattern, const char *path) {
  for (; *pattern; pattern++) {
    if (*pattern == '*') {
      path += strcspn(path, "/");
    } else if (*pattern != *path++) {
      return false;
    }
  }
  return !*path || *path == '/';
}

/* The index in PLACES, or -1. */
static int place_of(const char *path) {
  for (int i = 0; i < PLACE_COUNT; i++) {
    if (is_within(PLACES[i].pattern, path)) return i;
  }
  return -1;
}

/* Rules out nearly every file, at the cost of one system call. */
static bool may_be_ours(int folder, const char *path, bool follow) {
  for (const char *name = path; name; name = strchr(name, '/')) {
    name += strspn(name, "/");
    if (!*name) return true;
    for (int i = 0; i < PLACE_COUNT; i++) {
      if (is_within(strrchr(PLACES[i].pattern, '/') + 1, name)) return true;
    }
  }
  char target;
  return follow && readlinkat(folder, path, &target, 1) > 0;
}

/* Turns a path in the tree into the Pi's. A program gets there by opening or entering one of the Pi's folders. */
static void leave_tree(char *path) {
  size_t length = strlen(path_root());
  if (length && strncmp(path, path_root(), length) == 0 && path[length] == '/') {
    memmove(path, path + length, strlen(path + length) + 1);
  }
}

/* The path of a folder, with "" for the root. */
static bool locate(int folder, char *path) {
  char link[32];
  snprintf(link, sizeof link, "/proc/self/fd/%d", folder);
  memset(path, 0, PATH_MAX);
  if (folder == AT_FDCWD ? !getcwd(path, PATH_MAX) : readlinkat(AT_FDCWD, link, path, PATH_MAX - 1) < 0) return false;
  if (path[0] != '/') return false;
  if (!path[1]) path[0] = '\0';
  leave_tree(path);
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
    leave_tree(resolved);
    if (place_of(resolved) >= 0) continue; /* this machine's links there do not count */
    ssize_t target = follow || *rest ? readlinkat(AT_FDCWD, resolved, pending, (size_t)(rest - pending)) : -1;
    if (target <= 0) continue;
    if (++links > MAX_LINKS || target == rest - pending) return false;
    rest = memmove(rest - target, pending, (size_t)target);
    resolved[*rest == '/' ? 0 : length] = '\0';
  }
  return true;
}

/* Not inlined, to spare other files its stack. */
__attribute__((noinline)) static bool identify(int folder, const char *path, bool follow, PiPath *found) {
  char resolved[PATH_MAX];
  if (!resolve(folder, path, follow, resolved)) return false;
  char *name = stpcpy(found->file, path_root());
  *name = '\0';
  found->name = strncat(name, resolved, sizeof found->file - 1 - (size_t)(name - found->file));
  int place = place_of(resolved);
  if (place < 0) return false;
  found->kind = PLACES[place].kind;
  return *path_root() || found->kind != PLAIN; /* even without a tree, no real device may be opened */
}

/* Whether a path is the Pi's. For one that ends in a slash, `file` is set either way. */
bool path_find(int folder, const char *path, bool follow, PiPath *found) {
  int saved_errno = errno;
  bool ours = path && *path && may_be_ours(folder, path, follow) && identify(folder, path, follow, found);
  errno = saved_errno;
  return ours;
}

/* It goes by way of syscall, because access would look the path up again. */
bool path_exists(const PiPath *path) { return *path_root() && syscall(SYS_faccessat, AT_FDCWD, path->file, F_OK) == 0; }
