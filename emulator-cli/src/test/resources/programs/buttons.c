/* Checks that inputs follow the buttons file. It adds to that file itself, as a key does. */
#include <inttypes.h>
#include <poll.h>
#include <stdlib.h>
#include <time.h>

#include "check.h"
#include "lines.h"

#define MS INT64_C(1000000)
#define FOR_EVER (1000000 * MS)

static int64_t epoch(void) { return atoll(getenv("OLEDEMU_EPOCH")); }

static int64_t now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000 * MS + time.tv_nsec - epoch();
}

static void press(int offset, int64_t down, int64_t up) {
  FILE *file = fopen(getenv("OLEDEMU_BUTTONS"), "a");
  CHECK(file && fprintf(file, "%d %" PRId64 " %" PRId64 "\n", offset, down, up) > 0 && fclose(file) == 0);
}

static int value(int lines) {
  struct gpio_v2_line_values values = {.mask = 1};
  return ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) < 0 ? -1 : (int)values.bits;
}

static bool has_event(int lines) { return poll(&(struct pollfd){.fd = lines, .events = POLLIN}, 1, 20) == 1; }

static void levels(void) {
  int plain = request(1, FLAG(INPUT)), pulled_down = request(12, FLAG(INPUT) | FLAG(BIAS_PULL_DOWN));
  press(1, FOR_EVER, 2 * FOR_EVER);
  press(1, 0, 1);
  CHECK(value(plain) == 1 && value(pulled_down) == 0);
  press(12, 0, FOR_EVER);
  CHECK(value(plain) == 1 && value(pulled_down) == 1);
  press(1, 0, FOR_EVER);
  CHECK(value(plain) == 0);

  CHECK(stores("/sys/class/gpio/export", "525") && holds("/sys/class/gpio/gpio525/value", "1\n"));
  press(13, 0, FOR_EVER);
  CHECK(holds("/sys/class/gpio/gpio525/value", "0\n") && stores("/sys/class/gpio/gpio525/edge", "both"));
}

static void events_v1(void) {
  struct gpioevent_request call = {.lineoffset = 5, .eventflags = GPIOEVENT_REQUEST_FALLING_EDGE};
  CHECK(ioctl(chip(), GPIO_GET_LINEEVENT_IOCTL, &call) == 0 && !has_event(call.fd));
  press(5, 0, FOR_EVER);
  struct gpioevent_data event;
  struct gpiohandle_data data = {{1}};
  CHECK(read(call.fd, &event, sizeof event) == sizeof event && event.id == GPIOEVENT_EVENT_FALLING_EDGE);
  CHECK(ioctl(call.fd, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &data) == 0 && data.values[0] == 0);
}

/* A press of 1 ns, which no sampling would see. It is tried again if the computer was too busy to add it in time. */
static void events_v2(void) {
  int both = request(6, FLAG(INPUT) | FLAG(ACTIVE_LOW) | FLAG(EDGE_RISING) | FLAG(EDGE_FALLING));
  int rising = request(16, FLAG(INPUT) | FLAG(EDGE_RISING) | FLAG(EVENT_CLOCK_REALTIME));
  for (int64_t down; !has_event(both) || !has_event(rising);) {
    down = now() + 10 * MS;
    press(6, down, down + 1);
    press(16, down, down + 1);
  }
  struct gpio_v2_line_event first, second;
  CHECK(read(both, &first, sizeof first) == sizeof first && read(both, &second, sizeof second) == sizeof second);
  CHECK(first.id == GPIO_V2_LINE_EVENT_RISING_EDGE && second.id == GPIO_V2_LINE_EVENT_FALLING_EDGE);
  CHECK(first.offset == 6 && first.seqno == 1 && second.seqno == 2 && second.line_seqno == 2);
  CHECK(second.timestamp_ns == first.timestamp_ns + 1 && (int64_t)first.timestamp_ns - epoch() <= now());
  CHECK(read(rising, &first, sizeof first) == sizeof first && first.id == GPIO_V2_LINE_EVENT_RISING_EDGE);
  CHECK(llabs((int64_t)first.timestamp_ns / (1000 * MS) - time(NULL)) < 3600);
}

int main(void) {
  levels();
  events_v1();
  events_v2();
  return failures != 0;
}
