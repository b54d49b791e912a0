/* /sys/class/gpio. Since Linux 6.6, a line's number there is its BCM number plus 512. */
#include "bridge.h"

#include <sys/stat.h>

enum { BASE = 512 };
#define LINE_FOLDER "/sys/class/gpio/gpio"

/* The line that a file of a line's folder belongs to. */
unsigned sysfs_line(const PiPath *path) { return (unsigned)atoi(path->name + strlen(LINE_FOLDER)) - BASE; }

/* NULL if the file cannot be read. */
const char *sysfs_read(const Device *device) {
  const Line *line = link_line(device->number);
  if (device->kind < DIRECTION || !line->exported) return NULL;
  if (device->kind == DIRECTION) return line->flags & FLAG(OUTPUT) ? "out\n" : "in\n";
  if (device->kind == ACTIVE_LOW) return line->flags & FLAG(ACTIVE_LOW) ? "1\n" : "0\n";
  if (device->kind == VALUE) return gpio_get(device->number) ? "1\n" : "0\n";
  return "none\n";
}

/* Adds a line's folder to the tree, or takes it away. */
static void show_folder(unsigned long number, bool shown) {
  static const char *const FILES[] = {"direction", "value", "active_low", "edge"};
  char path[sizeof(PiPath)];
  int length = snprintf(path, sizeof path, "%s" LINE_FOLDER "%lu/", path_root(), number);
  if (shown) mkdir(path, 0755);
  for (size_t i = 0; i < sizeof FILES / sizeof *FILES; i++) {
    strcpy(path + length, FILES[i]);
    shown ? mknod(path, S_IFREG | 0644, 0) : unlink(path);
  }
  path[length] = '\0';
  if (!shown) rmdir(path);
}

static int set_exported(unsigned long number, bool exported) {
  if (number < LINES && exported) {
    return link_note(-EINVAL,
                     "Since Linux 6.6, GPIO %lu is number %lu in /sys/class/gpio. Export that, and use gpio%lu.",
                     number, number + BASE, number + BASE);
  }
  if (number < BASE || number >= BASE + LINES) return -EINVAL;
  Line *line = link_line(number - BASE);
  if (exported && line->exported) return -EBUSY; /* scripts export again at each start, so this needs no note */
  if (exported && gpio_check_free(number - BASE) < 0) return -EBUSY;
  if (!exported && !line->exported) return -EINVAL;
  line->exported = exported;
  line->flags &= ~(uint64_t)FLAG(ACTIVE_LOW);
  show_folder(number, exported);
  return 0;
}

static int set_direction(unsigned offset, const char *word) {
  bool in = strcmp(word, "in") == 0, high = strcmp(word, "high") == 0;
  if (!in && !high && strcmp(word, "out") != 0 && strcmp(word, "low") != 0) return -EINVAL;
  gpio_direct(offset, (in ? FLAG(INPUT) : FLAG(OUTPUT)) | (link_line(offset)->flags & FLAG(BIAS_PULL_DOWN)), high);
  return 0;
}

static int store(const Device *device, const char *word) {
  char *end;
  unsigned long number = strtoul(word, &end, 0);
  bool numeric = end != word && !*end;
  if (device->kind == EXPORT || device->kind == UNEXPORT) {
    return numeric ? set_exported(number, device->kind == EXPORT) : -EINVAL;
  }
  if (device->kind < DIRECTION) return -EINVAL;
  Line *line = link_line(device->number);
  if (!line->exported) return -ENODEV;
  if (device->kind == DIRECTION) return set_direction(device->number, word);
  if (device->kind == EDGE) {
    if (strcmp(word, "none") == 0) return 0;
    return link_note(0, "oledemu gives no edges through /sys/class/gpio. Read the value in a loop, or use libgpiod.");
  }
  if (!numeric) return -EINVAL;
  if (device->kind == VALUE) return gpio_set(device->number, number);
  line->flags = (line->flags & ~(uint64_t)FLAG(ACTIVE_LOW)) | (number ? FLAG(ACTIVE_LOW) : 0);
  return 0;
}

ssize_t sysfs_write(const Device *device, const char *bytes, size_t count) {
  if (count == 0) return 0;
  char word[32] = "";
  memcpy(word, bytes, count < sizeof word ? count : sizeof word - 1);
  word[strcspn(word, "\n")] = '\0';
  int result = store(device, word);
  return result < 0 ? result : (ssize_t)count;
}
