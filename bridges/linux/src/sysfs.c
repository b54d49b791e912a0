/* /sys/class/gpio. A line has two numbers: its own, and that plus 512, as on a Pi since Linux 6.6. */
#include "bridge.h"

#include <linux/gpio.h>

enum { BASE = 512 };

/* LINES or more if there is no such line. */
static unsigned long offset_of(unsigned long number) { return number >= BASE ? number - BASE : number; }

bool sysfs_exported(const Device *device) {
  unsigned long offset = offset_of((unsigned long)device->numbers[0]);
  return offset < LINES && link_line(offset)->exported;
}

/* NULL if the file cannot be read. */
const char *sysfs_read(const Device *device) {
  if (device->kind == TEXT) return device->text;
  if (device->kind < LINE_FOLDER || !sysfs_exported(device)) return NULL;
  unsigned offset = offset_of((unsigned long)device->numbers[0]);
  uint64_t flags = link_line(offset)->flags;
  if (device->kind == DIRECTION) return flags & GPIO_V2_LINE_FLAG_OUTPUT ? "out\n" : "in\n";
  if (device->kind == ACTIVE_LOW) return flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW ? "1\n" : "0\n";
  if (device->kind == VALUE) return gpio_get(offset) ? "1\n" : "0\n";
  return "none\n";
}

static int set_exported(unsigned long offset, bool exported) {
  if (offset >= LINES) return -EINVAL;
  Line *line = link_line(offset);
  if (line->exported == exported) return exported ? -EBUSY : -EINVAL;
  line->exported = exported;
  line->flags &= ~(uint64_t)GPIO_V2_LINE_FLAG_ACTIVE_LOW;
  return 0;
}

/* The level that comes with a direction is the wire's, whatever active_low says. */
static int set_direction(unsigned offset, const char *word) {
  bool in = strcmp(word, "in") == 0, high = strcmp(word, "high") == 0;
  if (!in && !high && strcmp(word, "out") != 0 && strcmp(word, "low") != 0) return -EINVAL;
  uint64_t inverted = link_line(offset)->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW;
  gpio_configure(offset, inverted | (in ? GPIO_V2_LINE_FLAG_INPUT : GPIO_V2_LINE_FLAG_OUTPUT), high != !!inverted);
  return 0;
}

static int store(const Device *device, const char *word) {
  char *end;
  unsigned long number = strtoul(word, &end, 0);
  bool numeric = end != word && !*end;
  if (device->kind == EXPORT || device->kind == UNEXPORT) {
    return numeric ? set_exported(offset_of(number), device->kind == EXPORT) : -EINVAL;
  }
  if (device->kind < LINE_FOLDER) return -EINVAL;
  if (!sysfs_exported(device)) return -ENODEV;
  unsigned offset = offset_of((unsigned long)device->numbers[0]);
  if (device->kind == DIRECTION) return set_direction(offset, word);
  if (device->kind == EDGE) return 0;
  if (!numeric) return -EINVAL;
  if (device->kind == VALUE) return gpio_set(offset, number);
  gpio_configure(offset, number ? GPIO_V2_LINE_FLAG_ACTIVE_LOW : 0, false);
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
