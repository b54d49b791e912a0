/* The presses in the file that OLEDEMU_BUTTONS names. It is read afresh each time, as it grows during the run. */
#include "bridge.h"

#include <sys/mman.h>

/* The state of the button on a line at some time. */
Button button_at(unsigned offset, int64_t time) {
  Button button = {false, INT64_MAX};
  const char *path = getenv("OLEDEMU_BUTTONS");
  int fd = path ? open(path, O_RDONLY | O_CLOEXEC) : -1;
  if (fd < 0) return button;
  size_t size = (size_t)lseek(fd, 0, SEEK_END);
  char *text = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fd, 0);
  close(fd);
  if (text == MAP_FAILED) return button; /* it is empty */

  char name[8];
  size_t length = (size_t)snprintf(name, sizeof name, "%u ", offset);
  for (char *line = text, *end; (end = memchr(line, '\n', (size_t)(text + size - line))); line = end + 1) {
    if (strncmp(line, name, length) != 0) continue;
    int64_t down = strtoll(line + length, &line, 10), up = strtoll(line, NULL, 10), change = down > time ? down : up;
    button.pressed |= down <= time && time < up;
    if (change > time && change < button.until) button.until = change;
  }
  munmap(text, size);
  return button;
}
