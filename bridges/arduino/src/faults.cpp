// Reports an overrun or a crash in plain words. The sanitizers' own reports go to a file in the folder of the run.
#include <regex.h>
#include <signal.h>

#include "bridge.h"

#ifdef OLEDEMU_SANITIZED
#include <sanitizer/asan_interface.h>
extern "C" size_t __sanitizer_get_current_allocated_bytes();
#endif

namespace oledemu {
namespace {

// What the check of array bounds has found. It is held back, as the address sanitizer may yet name the array.
char bad_index[300];

[[noreturn]] void fail(const String &text) {
  say_text("fail", text);
  leave(1);
}

const char *describe_signal(int number, const char *address) {
  constexpr ptrdiff_t NEAR_NULL = 1 << 16, DEEPEST_STACK = 1 << 28;
  if (number == SIGFPE) return "it divided by zero";
  if (number == SIGABRT) return "it called abort(), failed an assert() or threw an exception";
  if (number == SIGILL || number == SIGTRAP)
    return "it crashed, perhaps at the end of a function that lacks its return";
  if (reinterpret_cast<uintptr_t>(address) < NEAR_NULL) return "it used a null pointer or a board's register";
  if (address < stack_top && stack_top - address < DEEPEST_STACK)
    return "it ran out of stack, as endless recursion does";
  return "it used a bad pointer or wrote to a constant";
}

void on_crash(int number, siginfo_t *details, void *) {
  stop_watching();
  report_bad_index();
  finish_printed_line();
  flush_link();  // in case the stack is too damaged to be searched
  fail(describe_signal(number, static_cast<const char *>(details->si_addr)) + current_place());
}

#ifdef OLEDEMU_SANITIZED
// The first group of the first match, or nothing.
String found_in(const char *text, const String &pattern) {
  regex_t compiled;
  regmatch_t groups[2];
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NEWLINE) != 0) return "";
  const bool matches = regexec(&compiled, text, 2, groups, 0) == 0;
  regfree(&compiled);
  return matches ? String(text + groups[1].rm_so, groups[1].rm_eo - groups[1].rm_so) : "";
}

// An array is named only if the access is just beyond it. Further off, the sanitizer may name a neighbour.
String describe_overrun(const char *report) {
  const String just_after = "located [0-7] bytes [at][fo][a-z ]*r[a-z ]* ";  // "after", or "to the right of"
  String name = found_in(report, just_after + "global variable '([A-Za-z_][A-Za-z0-9_:]*)'");
  String size = found_in(report, just_after + "global variable '.* of size ([0-9]+)");
  const String local = found_in(report, "(\\[[0-9]+, [0-9]+\\) '.*<== .* overflows) this variable");
  long start, end;
  if (sscanf(local.c_str(), "[%ld, %ld)", &start, &end) == 2 &&
      found_in(local.c_str(), "at offset ([0-9]+)").toInt() - end < 8) {
    name = found_in(local.c_str(), "'([A-Za-z_][A-Za-z0-9_]*)[':]");
    size = end - start;
  }
  if (!name.isEmpty()) return "past the end of '" + name + "' (" + size + " bytes)";
  if (!size.isEmpty()) return "past the end of an array or a text of " + size + " bytes";
  size = found_in(report, just_after + "([0-9]+)-byte region");
  return size.isEmpty() ? "outside an array" : "past the end of " + size + " bytes from malloc or new";
}

void on_sanitizer_report(const char *report) {
  const String kind = found_in(report, "SUMMARY: AddressSanitizer: ([a-zA-Z-]+)");
  const String access = strstr(report, "\nWRITE of size") ? "it wrote " : "it read ";
  if (kind.indexOf("flow") >= 0 || kind == "unknown-crash") {
    fail(access + describe_overrun(report) + current_place() +
         "; a board goes on with wrong data, so check the index and the array's size");
  }
  if (kind.indexOf("use-after") >= 0) fail(access + "memory that was already given back," + current_place());
  fail("it misused memory (" + kind + ")" + current_place());
}
#endif

}  // namespace

void report_bad_index() {
  if (bad_index[0]) fail(bad_index);
}

void report_leak() {
#ifdef OLEDEMU_SANITIZED
  constexpr size_t MOST_BYTES = 256 << 20;
  if (__sanitizer_get_current_allocated_bytes() > MOST_BYTES) {
    fail("it has taken over 256 MB of memory; look for a malloc or a new that is repeated and never given back");
  }
#endif
}

void catch_faults() {
  static char spare_stack[1 << 18];
  stack_t spare = {};
  spare.ss_sp = spare_stack;
  spare.ss_size = sizeof spare_stack;
  sigaltstack(&spare, nullptr);
  struct sigaction action = {};
  action.sa_sigaction = on_crash;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT};
  for (int number : CRASHES) sigaction(number, &action, nullptr);
#ifdef OLEDEMU_SANITIZED
  __asan_set_error_report_callback(on_sanitizer_report);
#endif
}

}  // namespace oledemu

#ifdef OLEDEMU_SANITIZED
extern "C" void __asan_on_error() { oledemu::stop_watching(); }

extern "C" void __ubsan_get_current_report_data(const char **kind, const char **message, const char **file,
                                                unsigned *line, unsigned *column, char **address);

// Catches an index that lands in another variable or member. Libraries may walk from row to row, and are let be.
extern "C" void __ubsan_on_report() {
  using namespace oledemu;
  const char *kind, *message, *file;
  unsigned line, column;
  char *address;
  __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
  // GCC's runtime is about to print its own report there, whatever log_path says.
  if (!freopen("/dev/null", "w", stderr)) return;
  const String position = found_in(message, "ndex (-?[0-9]+)"), count = found_in(message, "\\[([0-9]+)\\]");
  if (bad_index[0] || position.isEmpty() || !is_own_file(file)) return;
  const String text = "it used index " + position + " of an array" + (count.isEmpty() ? "" : " of " + count) + " at " +
                      place(file, line) + "; a board goes on with wrong data, so check the index and the array's size";
  text.toCharArray(bad_index, sizeof bad_index);
}
#endif
