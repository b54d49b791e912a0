/* /dev/gpiochip0 and its requests for lines. A call of version 1 is turned into one of version 2. */
#include "bridge.h"

#include <ctype.h>
#include <sys/stat.h>

enum { BIASES = FLAG(BIAS_PULL_UP) | FLAG(BIAS_PULL_DOWN) | FLAG(BIAS_DISABLED) };
enum { DIRECTIONS = FLAG(INPUT) | FLAG(OUTPUT), DRIVES = FLAG(OPEN_DRAIN) | FLAG(OPEN_SOURCE) };
enum { REQUEST_FLAGS = 0xFFE /* from ACTIVE_LOW to EVENT_CLOCK_REALTIME */ };

/* Our own call, for RPi.GPIO. That writes the Pi's registers, so it does not care who holds a line. */
typedef struct {
  enum { MAKE_INPUT, MAKE_PULLED_DOWN, DRIVE_LOW, DRIVE_HIGH, READ_LEVEL, NOTE_NO_OUTPUT } action;
  uint32_t offset;
} RegisterAccess;
#define REGISTER_IOCTL _IOW(0xB4, 0xF0, RegisterAccess)

/* The bits of version 1, from bit 0 up. */
static const uint64_t V1_REQUEST[] = {FLAG(INPUT),       FLAG(OUTPUT),       FLAG(ACTIVE_LOW),     FLAG(OPEN_DRAIN),
                                      FLAG(OPEN_SOURCE), FLAG(BIAS_PULL_UP), FLAG(BIAS_PULL_DOWN), FLAG(BIAS_DISABLED)};
enum { V1_BITS = sizeof V1_REQUEST / sizeof *V1_REQUEST };

static struct gpio_v2_line_config from_v1(uint32_t flags, const uint8_t *values, unsigned count) {
  struct gpio_v2_line_config config = {.flags = (uint64_t)(flags >> V1_BITS) << 32, /* unknown in both */
                                       .num_attrs = 1,
                                       .attrs = {{.attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .mask = UINT64_MAX}}};
  for (unsigned bit = 0; bit < V1_BITS; bit++) config.flags |= flags >> bit & 1 ? V1_REQUEST[bit] : 0;
  for (unsigned i = 0; i < count && i < GPIOHANDLES_MAX; i++)
    config.attrs[0].attr.values |= (uint64_t) !!values[i] << i;
  return config;
}

/* The flags or the output values that apply to the line at `index` of a request. The first attribute wins. */
static uint64_t attribute(const struct gpio_v2_line_config *config, unsigned index, uint32_t id, uint64_t otherwise) {
  for (unsigned n = 0; n < config->num_attrs; n++) {
    if (config->attrs[n].mask >> index & 1 && config->attrs[n].attr.id == id) return config->attrs[n].attr.values;
  }
  return otherwise;
}

static int check_config(const struct gpio_v2_line_config *config, unsigned count) {
  if (config->num_attrs > GPIO_V2_LINE_NUM_ATTRS_MAX) return -EINVAL;
  for (unsigned i = 0; i < count; i++) {
    uint64_t flags = attribute(config, i, GPIO_V2_LINE_ATTR_ID_FLAGS, config->flags);
    bool clashes =
        (flags & DIRECTIONS) == DIRECTIONS || (flags & DRIVES) == DRIVES || __builtin_popcountll(flags & BIASES) > 1;
    bool lacks_direction = (flags & EDGES && !(flags & FLAG(INPUT))) || (flags & DRIVES && !(flags & FLAG(OUTPUT))) ||
                           (flags & BIASES && !(flags & DIRECTIONS));
    if (flags & ~(uint64_t)REQUEST_FLAGS || clashes || lacks_direction) {
      return link_note(-EINVAL,
                       "The kernel refuses these flags for a GPIO line. Give one direction and at most one pull, edges "
                       "only to an input, and open drain or source only to an output.");
    }
  }
  return 0;
}

static int configure(const Request *request, const struct gpio_v2_line_config *config) {
  if (check_config(config, request->count) < 0) return -EINVAL;
  for (unsigned i = 0; i < request->count; i++) {
    uint64_t flags = attribute(config, i, GPIO_V2_LINE_ATTR_ID_FLAGS, config->flags);
    if (flags & EDGES && !(link_line(request->offsets[i])->flags & EDGES)) gpio_follow_edges(request->offsets[i]);
    gpio_configure(request->offsets[i], flags, attribute(config, i, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, 0) >> i & 1);
  }
  return 0;
}

static int check_lines(const uint32_t *offsets, uint32_t count) {
  if (count == 0 || count > GPIO_V2_LINES_MAX) return -EINVAL;
  uint64_t named = 0;
  for (unsigned i = 0; i < count; i++) {
    if (offsets[i] >= LINES)
      return link_note(-EINVAL, "A Pi has no GPIO %u. Give a BCM number, such as 24.", offsets[i]);
    if (named >> offsets[i] & 1 || gpio_check_free(offsets[i]) < 0) return -EBUSY;
    named |= UINT64_C(1) << offsets[i];
  }
  return 0;
}

static int grant(const uint32_t *offsets, uint32_t count, const char *consumer, struct gpio_v2_line_config config,
                 bool is_v1, int *fd) {
  int result = check_lines(offsets, count);
  if (result < 0 || (result = check_config(&config, count)) < 0) return result;
  Request *request = &link_line(offsets[0])->request;
  for (unsigned i = 0; i < request->count; i++) gpio_holder(request->offsets[i]); /* before its FIFO is used again */
  struct stat64 status;
  if ((*fd = gpio_open_queue(offsets[0], O_RDWR)) < 0 || fstat64(*fd, &status) != 0) return -errno;

  *request = (Request){status.st_dev, status.st_ino, is_v1, (uint8_t)count, .consumer = "?"};
  for (unsigned i = 0; i < GPIO_MAX_NAME_SIZE - 1 && consumer[i]; i++) {
    request->consumer[i] = isascii(consumer[i]) && isprint(consumer[i]) ? consumer[i] : '?'; /* a note may quote it */
  }
  for (unsigned i = 0; i < count; i++) {
    Line *line = link_line(request->offsets[i] = (uint8_t)offsets[i]);
    line->requested = true;
    line->first = (uint8_t)offsets[0];
    line->events = 0;
  }
  return configure(request, &config);
}

static int describe(struct gpio_v2_line_info *info) {
  if (info->offset >= LINES) return -EINVAL;
  const char *holder = gpio_holder(info->offset);
  uint64_t flags = link_line(info->offset)->flags | (holder ? FLAG(USED) : 0);
  *info =
      (struct gpio_v2_line_info){.offset = info->offset, .flags = flags & FLAG(OUTPUT) ? flags : flags | FLAG(INPUT)};
  snprintf(info->name, sizeof info->name, "GPIO%u", info->offset);
  if (holder) strcpy(info->consumer, holder);
  return 0;
}

static int describe_v1(struct gpioline_info *info) {
  struct gpio_v2_line_info v2 = {.offset = info->line_offset};
  if (describe(&v2) < 0) return -EINVAL;
  info->flags = v2.flags & FLAG(USED) ? GPIOLINE_FLAG_KERNEL : 0; /* the other bits are those of a request */
  for (unsigned bit = 1; bit < V1_BITS; bit++) info->flags |= v2.flags & V1_REQUEST[bit] ? 1u << bit : 0;
  memcpy(info->name, v2.name, sizeof info->name);
  memcpy(info->consumer, v2.consumer, sizeof info->consumer);
  return 0;
}

/* A watch is kept, but it reports no changes. */
static int watch(int fd, Device *device, uint32_t offset, bool watched) {
  if (offset >= LINES) return -EINVAL;
  if ((device->watched >> offset & 1) == watched) return -EBUSY;
  device->watched ^= UINT64_C(1) << offset;
  return device_save(fd, device);
}

static int access_register(const RegisterAccess *call) {
  if (call->offset >= LINES) return -EINVAL;
  if (call->action == NOTE_NO_OUTPUT) return gpio_refuse_input(call->offset);
  if (call->action == READ_LEVEL)
    return gpio_get(call->offset) != !!(link_line(call->offset)->flags & FLAG(ACTIVE_LOW));
  uint64_t input = FLAG(INPUT) | (call->action == MAKE_PULLED_DOWN ? FLAG(BIAS_PULL_DOWN) : 0);
  gpio_direct(call->offset, call->action >= DRIVE_LOW ? FLAG(OUTPUT) : input, call->action == DRIVE_HIGH);
  return 0;
}

int gpio_chip_ioctl(int fd, Device *device, unsigned request, void *argument) {
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
      *(struct gpiochip_info *)argument = (struct gpiochip_info){"gpiochip0", "pinctrl-bcm2711", LINES};
      return 0;
    case GPIO_GET_LINEINFO_IOCTL:
      return describe_v1(argument);
    case GPIO_V2_GET_LINEINFO_IOCTL:
      return describe(argument);
    case GPIO_GET_LINEINFO_WATCH_IOCTL:
      return describe_v1(argument) ?: watch(fd, device, ((struct gpioline_info *)argument)->line_offset, true);
    case GPIO_V2_GET_LINEINFO_WATCH_IOCTL:
      return describe(argument) ?: watch(fd, device, ((struct gpio_v2_line_info *)argument)->offset, true);
    case GPIO_GET_LINEINFO_UNWATCH_IOCTL:
      return watch(fd, device, *(uint32_t *)argument, false);
    case GPIO_GET_LINEHANDLE_IOCTL: {
      struct gpiohandle_request *call = argument;
      struct gpio_v2_line_config config = from_v1(call->flags, call->default_values, call->lines);
      return grant(call->lineoffsets, call->lines, call->consumer_label, config, true, &call->fd);
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
      struct gpioevent_request *call = argument;
      struct gpio_v2_line_config config = from_v1(call->handleflags | GPIOHANDLE_REQUEST_INPUT, NULL, 0);
      if (call->eventflags & GPIOEVENT_REQUEST_RISING_EDGE) config.flags |= FLAG(EDGE_RISING);
      if (call->eventflags & GPIOEVENT_REQUEST_FALLING_EDGE) config.flags |= FLAG(EDGE_FALLING);
      return grant(&call->lineoffset, 1, call->consumer_label, config, true, &call->fd);
    }
    case GPIO_V2_GET_LINE_IOCTL: {
      struct gpio_v2_line_request *call = argument;
      return grant(call->offsets, call->num_lines, call->consumer, call->config, false, &call->fd);
    }
    case REGISTER_IOCTL:
      return access_register(argument);
    default:
      return -EINVAL;
  }
}

/* The request that a descriptor stands for, or NULL. */
static const Request *request_of(int fd) {
  struct stat64 status;
  if (fstat64(fd, &status) != 0) return NULL;
  for (unsigned first = 0; first < LINES; first++) {
    const Request *request = &link_line(first)->request;
    if (request->inode == status.st_ino && request->device == status.st_dev) return request;
  }
  return NULL;
}

int gpio_request_ioctl(int fd, unsigned request, void *argument) {
  const Request *lines = request_of(fd);
  if (!lines) return -ENOTTY;
  struct gpiohandle_data *v1 = argument;
  struct gpio_v2_line_values *v2 = argument;
  int result = 0;
  switch (request) {
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
      for (unsigned i = 0; i < GPIOHANDLES_MAX; i++) v1->values[i] = i < lines->count && gpio_get(lines->offsets[i]);
      return 0;
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
      for (unsigned i = 0; i < lines->count && result == 0; i++) result = gpio_set(lines->offsets[i], v1->values[i]);
      return result;
    case GPIOHANDLE_SET_CONFIG_IOCTL: {
      const struct gpiohandle_config *call = argument;
      struct gpio_v2_line_config config = from_v1(call->flags, call->default_values, lines->count);
      return configure(lines, &config);
    }
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      v2->bits = 0;
      for (unsigned i = 0; i < lines->count; i++) v2->bits |= (uint64_t)gpio_get(lines->offsets[i]) << i & v2->mask;
      return 0;
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      for (unsigned i = 0; i < lines->count && result == 0; i++) {
        if (v2->mask >> i & 1) result = gpio_set(lines->offsets[i], v2->bits >> i & 1);
      }
      return result;
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
      return configure(lines, argument);
    default:
      return -EINVAL;
  }
}
