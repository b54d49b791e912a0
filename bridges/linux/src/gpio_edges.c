/* Edge events. A process that asks for them gets a thread, which follows the buttons and fills the requests' queues. */
#include "bridge.h"

#include <pthread.h>
#include <time.h>

enum { POLL_US = 4000, REAL_TIME_CLOCK = 1 << 11 /* the flag is missing from the first headers with v2 */ };

static uint64_t timestamp(const Line *line, int64_t time) {
  if (!(line->flags & REAL_TIME_CLOCK)) return (uint64_t)(link_epoch() + time);
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  return (uint64_t)(now.tv_sec * SECOND + now.tv_nsec - link_now() + time);
}

static void report(unsigned offset, int64_t time) {
  Line *line = link_line(offset);
  bool rising = gpio_value(line, line->pressed);
  if (!(line->flags & (rising ? FLAG(EDGE_RISING) : FLAG(EDGE_FALLING)))) return;
  Request *request = &link_line(line->first)->request;
  struct gpio_v2_line_event v2 = {.timestamp_ns = timestamp(line, time),
                                  .id = rising ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
                                  .offset = offset,
                                  .seqno = ++request->events,
                                  .line_seqno = ++line->events};
  struct gpioevent_data v1 = {v2.timestamp_ns, rising ? GPIOEVENT_EVENT_RISING_EDGE : GPIOEVENT_EVENT_FALLING_EDGE};
  int queue = gpio_open_queue(line->first, O_WRONLY | O_NONBLOCK);
  if (queue < 0) return;
  ssize_t written = request->is_v1 ? write(queue, &v1, sizeof v1) : write(queue, &v2, sizeof v2);
  (void)written; /* a full queue loses events, as the kernel's does */
  close(queue);
}

/* Reports every edge since the last call, so that a busy computer misses no press. */
static void catch_up(unsigned offset, int64_t now) {
  Line *line = link_line(offset);
  for (int64_t time = line->followed_until; time <= now;) {
    Button button = button_at(offset, time);
    bool changed = button.pressed != line->pressed;
    line->pressed = button.pressed;
    if (changed) report(offset, time);
    time = button.until;
  }
  line->followed_until = now;
}

static void *follow(void *unused) {
  for (; link_begin(); usleep(POLL_US)) {
    for (unsigned offset = 0; offset < LINES; offset++) {
      if (link_line(offset)->flags & EDGES && gpio_holder(offset)) catch_up(offset, link_now());
    }
    link_end(0);
  }
  return unused;
}

/* Starts to report the edges of a line. The thread gets no signals, because link_begin has blocked them. */
void gpio_follow_edges(unsigned offset) {
  static pid_t follower;
  Line *line = link_line(offset);
  line->followed_until = link_now();
  line->pressed = button_at(offset, line->followed_until).pressed;
  pthread_t thread;
  if (follower != getpid() && pthread_create(&thread, NULL, follow, NULL) == 0) {
    pthread_detach(thread);
    follower = getpid();
  }
}
