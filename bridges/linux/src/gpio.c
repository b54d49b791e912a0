/*
 * The GPIO lines, and /dev/gpiochipN in both versions of its calls. Every chip has the same lines. A line is never
 * busy, and keeps its level when it is released.
 *
 * A request for lines is a timerfd that is never armed, so that waiting for an edge waits for ever, by any means. Its
 * interval holds a mark and its first line, and that line lists the rest.
 */
#include "bridge.h"

#include <linux/gpio.h>
#include <sys/timerfd.h>

enum { MARK = 0x01ED0E00 };
#define FLAG(name) GPIO_V2_LINE_FLAG_##name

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

bool gpio_get(unsigned offset) {
  const Line *line = link_line(offset);
  bool low = line->flags & FLAG(OUTPUT) ? line->low : line->flags & FLAG(BIAS_PULL_DOWN);
  return low == !!(line->flags & FLAG(ACTIVE_LOW));
}

int gpio_set(unsigned offset, bool value) {
  uint64_t flags = link_line(offset)->flags;
  if (!(flags & FLAG(OUTPUT))) return -EPERM;
  gpio_configure(offset, flags, value);
  return 0;
}

static int configure_v2(const Line *first, const struct gpio_v2_line_config *config) {
  if (config->num_attrs > GPIO_V2_LINE_NUM_ATTRS_MAX) return -EINVAL;
  if (config->flags & FLAG(INPUT) && config->flags & FLAG(OUTPUT)) return -EINVAL;
  for (unsigned i = 0; i < first->count; i++) {
    uint64_t flags = config->flags, values = 0;
    for (unsigned n = config->num_attrs; n-- > 0;) { /* backwards, because the first that applies wins */
      const struct gpio_v2_line_config_attribute *each = &config->attrs[n];
      if (each->mask >> i & 1 && each->attr.id == GPIO_V2_LINE_ATTR_ID_FLAGS) flags = each->attr.flags;
      if (each->mask >> i & 1 && each->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) values = each->attr.values;
    }
    gpio_configure(first->request[i], flags, values >> i & 1);
  }
  return 0;
}

static int configure_v1(const Line *first, uint32_t old, const uint8_t *values) {
  if (old & GPIOHANDLE_REQUEST_INPUT && old & GPIOHANDLE_REQUEST_OUTPUT) return -EINVAL;
#define TRANSLATE(name) (old & GPIOHANDLE_REQUEST_##name ? FLAG(name) : 0)
  uint64_t flags = TRANSLATE(INPUT) | TRANSLATE(OUTPUT) | TRANSLATE(ACTIVE_LOW) | TRANSLATE(BIAS_PULL_DOWN);
  for (unsigned i = 0; i < first->count; i++) gpio_configure(first->request[i], flags, values[i]);
  return 0;
}

/* Returns the first line, or NULL if these are not lines. */
static const Line *gather(const uint32_t *offsets, uint32_t count) {
  if (count == 0 || count > LINES) return NULL;
  for (unsigned i = 0; i < count; i++) {
    if (offsets[i] >= LINES) return NULL;
  }
  Line *first = link_line(offsets[0]);
  first->count = (uint8_t)count;
  for (unsigned i = 0; i < count; i++) first->request[i] = (uint8_t)offsets[i];
  return first;
}

static int grant(const Line *first, int *fd) {
  *fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
  if (*fd < 0) return -errno;
  return timerfd_settime(*fd, 0, &(struct itimerspec){.it_interval = {first->request[0], MARK}}, NULL) ? -errno : 0;
}

/* The first line of the request that this descriptor stands for, or -1. */
int gpio_request_find(int fd) {
  struct itimerspec timer;
  int saved_errno = errno;
  bool found =
      timerfd_gettime(fd, &timer) == 0 && timer.it_interval.tv_nsec == MARK && timer.it_interval.tv_sec < LINES;
  errno = saved_errno;
  return found ? (int)timer.it_interval.tv_sec : -1;
}

int gpio_chip_ioctl(const Device *device, unsigned request, void *argument) {
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: {
      struct gpiochip_info *info = argument;
      *info = (struct gpiochip_info){.label = CHIP_LABEL, .lines = LINES};
      snprintf(info->name, sizeof info->name, "gpiochip%d", device->numbers[0]);
      return 0;
    }
    case GPIO_GET_LINEINFO_IOCTL: {
      struct gpioline_info *info = argument;
      if (info->line_offset >= LINES) return -EINVAL;
      bool output = link_line(info->line_offset)->flags & FLAG(OUTPUT);
      *info = (struct gpioline_info){.line_offset = info->line_offset, .flags = output ? GPIOLINE_FLAG_IS_OUT : 0};
      snprintf(info->name, sizeof info->name, "GPIO%u", info->line_offset);
      return 0;
    }
    case GPIO_V2_GET_LINEINFO_IOCTL: {
      struct gpio_v2_line_info *info = argument;
      if (info->offset >= LINES) return -EINVAL;
      uint64_t flags = link_line(info->offset)->flags;
      *info = (struct gpio_v2_line_info){.offset = info->offset,
                                         .flags = flags & FLAG(OUTPUT) ? flags : flags | FLAG(INPUT)};
      snprintf(info->name, sizeof info->name, "GPIO%u", info->offset);
      return 0;
    }
    case GPIO_GET_LINEHANDLE_IOCTL: {
      struct gpiohandle_request *call = argument;
      const Line *first = gather(call->lineoffsets, call->lines);
      return first && configure_v1(first, call->flags, call->default_values) == 0 ? grant(first, &call->fd) : -EINVAL;
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
      struct gpioevent_request *call = argument;
      const Line *first = gather(&call->lineoffset, 1);
      uint32_t flags = call->handleflags | GPIOHANDLE_REQUEST_INPUT;
      return first && configure_v1(first, flags, (uint8_t[]){0}) == 0 ? grant(first, &call->fd) : -EINVAL;
    }
    case GPIO_V2_GET_LINE_IOCTL: {
      struct gpio_v2_line_request *call = argument;
      const Line *first = gather(call->offsets, call->num_lines);
      return first && configure_v2(first, &call->config) == 0 ? grant(first, &call->fd) : -EINVAL;
    }
    default:
      return -EINVAL;
  }
}

int gpio_request_ioctl(unsigned offset, unsigned request, void *argument) {
  const Line *first = link_line(offset);
  struct gpiohandle_data *v1 = argument;
  struct gpio_v2_line_values *v2 = argument;
  const struct gpiohandle_config *config = argument;
  int result = 0;
  switch (request) {
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
      for (unsigned i = 0; i < GPIOHANDLES_MAX; i++) v1->values[i] = i < first->count && gpio_get(first->request[i]);
      return 0;
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
      for (unsigned i = 0; i < first->count && result == 0; i++) result = gpio_set(first->request[i], v1->values[i]);
      return result;
    case GPIOHANDLE_SET_CONFIG_IOCTL:
      return configure_v1(first, config->flags, config->default_values);
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      v2->bits = 0;
      for (unsigned i = 0; i < first->count; i++) v2->bits |= (uint64_t)gpio_get(first->request[i]) << i & v2->mask;
      return 0;
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      for (unsigned i = 0; i < first->count && result == 0; i++) {
        if (v2->mask >> i & 1) result = gpio_set(first->request[i], v2->bits >> i & 1);
      }
      return result;
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
      return configure_v2(first, argument);
    default:
      return -EINVAL;
  }
}
