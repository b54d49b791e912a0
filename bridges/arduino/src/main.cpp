// Starts the stand-in, and runs the sketch. The working folder is that of the run.
#include <signal.h>

#include "bridge.h"

using namespace oledemu;

const char *oledemu::stack_top;

// A Pico runs these on its second core. Here the two cores take turns.
__attribute__((weak)) void setup1() {}
__attribute__((weak)) void loop1() {}

namespace {

constexpr int64_t LOOP_NS = 10 * MICROSECOND;  // assumed

// It runs before the sketch's constructors, which may already use pins.
__attribute__((constructor(101))) void power_on() {
  stack_top = static_cast<const char *>(__builtin_frame_address(0));
  struct sigaction ignore = {};
  ignore.sa_handler = SIG_IGN;
  sigaction(SIGINT, &ignore, nullptr);  // oledemu hears Ctrl-C too, and ends the run at a pause
  sigaction(SIGPIPE, &ignore, nullptr);
  open_link();
  open_monitor();
  catch_faults();
  atexit([] {
    report_bad_index();
    finish_printed_line();
    flush_link();
  });
  pass(0);
  watch_for_endless_loops();
}

}  // namespace

#if defined(OLEDEMU_ESP32) || defined(OLEDEMU_ESP8266)
void EspClass::restart() const {
  say_text("note", "it calls ESP.restart()" + current_place() + ", which is not emulated, so it goes no further");
  for (;;) pass(SECOND);
}
#endif

// It is weak, as a sketch may have its own.
__attribute__((weak)) int main() {
  stack_top = static_cast<const char *>(__builtin_frame_address(0));
  setup();
  if (FAMILY == Family::Pico) setup1();
  for (;;) {
    loop();
    if (FAMILY == Family::Pico) loop1();
    pass(LOOP_NS);
  }
}
