// Notices a loop that lets no time pass, such as `for (;;);`, and lets time pass for it.
//
// A timer samples the sketch as it uses the processor. If its registers and stack are as they were at an earlier
// sample, it is going round in circles. Otherwise it may be working something out, and is given much longer.
#include <signal.h>
#include <sys/time.h>

#include "bridge.h"

namespace oledemu {
namespace {

constexpr int SAMPLE_US = 10000, MOST_SAMPLES = 100;

// The system has saved the registers on the stack, just below the sketch's own frames.
__attribute__((no_sanitize("address"))) uint64_t fingerprint(const void *saved_registers) {
  uint64_t hash = 0;
  for (const char *at = static_cast<const char *>(saved_registers); at < stack_top; at++) hash = hash * 1000003 + *at;
  return hash;
}

void take_sample(const void *saved_registers) {
  static unsigned last_activity;
  static uint64_t samples[MOST_SAMPLES];
  static int count;
  static bool was_noted;
  if (activity != last_activity) {
    last_activity = activity;
    count = 0;
    return;
  }
  flush_link();
  samples[count] = fingerprint(saved_registers);
  bool is_repeated = false;
  for (int i = 0; i < count; i++) is_repeated |= samples[i] == samples[count];
  if (++count < MOST_SAMPLES && !is_repeated) return;
  count = 0;
  report_bad_index();
  if (!was_noted) {
    was_noted = true;
    say_text("note", String(is_repeated ? "it is in" : "it seems to be in") + " an endless loop" + current_place() +
                         (has_interrupts() ? ", unless an interrupt ends it" : ""));
  }
  pass_until_interrupt();
}

void sample_after(int us) {
  const itimerval timer = {{0, 0}, {0, us}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

// The timer is set afterwards, so that the sketch always runs between two samples.
void on_timer(int, siginfo_t *, void *saved_registers) {
  take_sample(saved_registers);
  sample_after(SAMPLE_US);
}

}  // namespace

void watch_for_endless_loops() {
  struct sigaction action = {};
  action.sa_sigaction = on_timer;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  sigaction(SIGPROF, &action, nullptr);
  sample_after(SAMPLE_US);
}

void stop_watching() { sample_after(0); }

}  // namespace oledemu
