// Emulated time. It passes only in calls to the stand-in, so every run is the same.
#include <sys/time.h>

#include "bridge.h"

namespace oledemu {

int64_t now_ns;

namespace {

constexpr int64_t WAIT_EVERY_NS = 10 * MILLISECOND;

int64_t next_wait_ns;
int64_t next_event_ns;  // a wait, or a button's change

// Returns whether an interrupt handler ran.
bool reach_next_event() {
  now_ns = max(now_ns, next_event_ns);
  if (now_ns >= next_wait_ns) {
    next_wait_ns = now_ns + WAIT_EVERY_NS;
    report_leak();
    note_forgotten_outputs();
    show_printed();
    ask_to_go_on();
    read_buttons();
  }
  next_event_ns = min(next_wait_ns, next_button_change());
  return serve_interrupts();
}

}  // namespace

void pass(int64_t ns) {
  activity = activity + 1;
  report_bad_index();
  const int64_t end_ns = now_ns + ns;
  while (next_event_ns <= end_ns) reach_next_event();
  now_ns = max(now_ns, end_ns);
}

// Rounds up, so that the next message never finds the bus busy.
void pass_clocks(int64_t clocks, uint32_t hz) { pass((clocks * SECOND + hz - 1) / hz); }

void pass_until_interrupt() {
  while (!reach_next_event()) {
  }
}

}  // namespace oledemu

using namespace oledemu;

unsigned long micros() {
  pass(CALL_NS);
  return now_ns / MICROSECOND;
}

unsigned long millis() { return micros() / 1000; }

void delay(unsigned long ms) { pass(CALL_NS + static_cast<uint32_t>(ms) * MILLISECOND); }

void delayMicroseconds(unsigned int us) { pass(max(us, 1U) * MICROSECOND); }

// These are weak, as a sketch may have its own.
__attribute__((weak)) void yield() { pass(CALL_NS); }

// A board's calendar starts at power-on.
extern "C" __attribute__((weak)) time_t time(time_t *out) {
  const time_t seconds = millis() / 1000;
  return out ? *out = seconds : seconds;
}
