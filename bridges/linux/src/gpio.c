/* The GPIO lines: their levels, and who holds them. A line keeps its level when it is released. */
#include "bridge.h"

#include <sys/stat.h>

enum { CE1 = 7, CE0 = 8 };

/* Sets a line up. Flags with no direction keep the one it has, and its level. */
void gpio_configure(unsigned offset, uint64_t flags, bool value) {
  Line *line = link_line(offset);
  if (!(flags & (FLAG(INPUT) | FLAG(OUTPUT)))) {
    line->flags = flags | (line->flags & FLAG(OUTPUT));
    return;
  }
  bool low = flags & FLAG(OUTPUT) && value == !!(flags & FLAG(ACTIVE_LOW));
  if (low != line->low) link_say("pin %u %d", offset, !low);
  line->flags = flags;
  line->low = low;
}

/* Sets only the direction and the pull. `level` is the wire's, even if the line is active low. */
void gpio_direct(unsigned offset, uint64_t direction, bool level) {
  uint64_t kept = link_line(offset)->flags & (FLAG(ACTIVE_LOW) | EDGES);
  gpio_configure(offset, kept | direction, level != !!(kept & FLAG(ACTIVE_LOW)));
}

/* What a line reads while its button is pressed, or is not. */
bool gpio_value(const Line *line, bool pressed) {
  bool low = line->flags & FLAG(OUTPUT) ? line->low : pressed != !!(line->flags & FLAG(BIAS_PULL_DOWN));
  return low == !!(line->flags & FLAG(ACTIVE_LOW));
}

bool gpio_get(unsigned offset) { return gpio_value(link_line(offset), button_at(offset, link_now()).pressed); }

int gpio_refuse_input(unsigned offset) {
  return link_note(-EPERM,
                   "The program tried to set GPIO %u, which is an input. If that is the display's D/C#, RES# or CS#, "
                   "make it an output first.",
                   offset);
}

int gpio_set(unsigned offset, bool value) {
  uint64_t flags = link_line(offset)->flags;
  if (!(flags & FLAG(OUTPUT))) return gpio_refuse_input(offset);
  gpio_configure(offset, flags, value);
  return 0;
}

/*
 * Opens the FIFO that is the descriptor of the request that begins with this line, and holds its edge events. It can be
 * opened for writing only while a program has it open. So a close, or the end of a process, needs no help from us.
 */
int gpio_open_queue(unsigned first, int flags) {
  char path[sizeof(PiPath)];
  snprintf(path, sizeof path, "%s.request%u", path_root(), first);
  if (flags == O_RDWR) mkfifo(path, 0600);
  return open(path, flags | O_CLOEXEC);
}

/* The name of whoever holds a line, or NULL. A line whose request has been closed is released here. */
const char *gpio_holder(unsigned offset) {
  Line *line = link_line(offset);
  if (offset == CE0 || offset == CE1) return offset == CE0 ? "spi0 CS0" : "spi0 CS1";
  if (line->exported) return "sysfs";
  if (!line->requested) return NULL;
  int queue = gpio_open_queue(line->first, O_WRONLY | O_NONBLOCK);
  if (queue >= 0) close(queue);
  if (queue >= 0 || errno != ENXIO) return link_line(line->first)->request.consumer;
  line->requested = false;
  line->flags &= FLAG(OUTPUT) | FLAG(BIAS_PULL_DOWN);
  return NULL;
}

int gpio_check_free(unsigned offset) {
  const char *holder = gpio_holder(offset);
  if (!holder) return 0;
  const char *advice = offset == CE0 || offset == CE1 ? "spidev drives that chip select by itself, so leave it out"
                                                      : "Release it there first";
  return link_note(-EBUSY, "GPIO %u is busy: \"%s\" holds it. %s, or use another pin.", offset, holder, advice);
}
