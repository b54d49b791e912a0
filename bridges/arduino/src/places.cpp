// Finds where the sketch is in its source, with the help of the sanitizer's symbolizer and of addr2line.
#include <unistd.h>
#include <unwind.h>

#include "bridge.h"

#ifdef OLEDEMU_SANITIZED
#include <sanitizer/common_interface_defs.h>
#endif

namespace oledemu {
namespace {

// The innermost calls in the user's files and in a library, as FILE:LINE.
struct Search {
  String own, library;
  int frames_left = 100;
};

// The stand-in and the system's headers are neither the user's nor a library's.
bool is_library_file(const String &path) {
  const String own_path = __FILE__, own_folder = own_path.substring(0, own_path.lastIndexOf('/'));
  return path.startsWith("/") && !path.startsWith(own_folder) && !path.startsWith("/usr/");
}

// Takes a FILE:LINE, and returns whether it is a real place.
bool take_call(Search &search, const String &call) {
  const int colon = call.lastIndexOf(':');
  const String path = call.substring(0, max(colon, 0));
  const unsigned line = call.substring(colon + 1).toInt();
  if (search.own.isEmpty() && is_own_file(path.c_str())) {
    search.own = place(path.c_str(), line);
  } else if (search.own.isEmpty() && search.library.isEmpty() && is_library_file(path)) {
    search.library = place(path.c_str(), line);
  }
  return line > 0;
}

// GCC's symbolizer loses the lines of a file that shares an inline function with another, as a library's class does.
void ask_addr2line(Search &search, uintptr_t address) {
  const String command = "addr2line -i -e /proc/" + String(getpid()) + "/exe " + String(address, HEX) + " 2>/dev/null";
  FILE *answer = popen(command.c_str(), "r");
  if (!answer) return;
  for (char call[PATH_MAX + 64]; fgets(call, sizeof call, answer);) take_call(search, call);
  pclose(answer);
}

_Unwind_Reason_Code visit_frame(_Unwind_Context *frame, void *state) {
  Search &search = *static_cast<Search *>(state);
  char calls[8192] = "";  // one after another, as some may be inlined
  int is_interrupted = 0;
  uintptr_t next_instruction = _Unwind_GetIPInfo(frame, &is_interrupted);
  next_instruction += is_interrupted;
#ifdef OLEDEMU_SANITIZED
  __sanitizer_symbolize_pc(reinterpret_cast<void *>(next_instruction), "%s:%l", calls, sizeof calls - 1);
#endif
  bool is_placed = false;
  for (const char *call = calls; *call; call += strlen(call) + 1) is_placed |= take_call(search, call);
  if (!is_placed) ask_addr2line(search, next_instruction - 1);
  return search.own.isEmpty() && --search.frames_left > 0 ? _URC_NO_REASON : _URC_END_OF_STACK;
}

}  // namespace

// OLEDEMU_OWN_FILES has a line for each of the user's files.
bool is_own_file(const char *path) {
  return ("\n" + String(getenv("OLEDEMU_OWN_FILES")) + "\n").indexOf("\n" + String(path) + "\n") >= 0;
}

String place(const char *path, unsigned line) {
  const String file = path;
  return file.substring(file.lastIndexOf('/') + 1) + ":" + line;
}

// Words such as " at a.ino:3" or " in Library.cpp:90, called from a.ino:3", or none if the place is unknown.
String current_place() {
  Search search;
  _Unwind_Backtrace(visit_frame, &search);
  if (search.library.isEmpty()) return search.own.isEmpty() ? "" : " at " + search.own;
  return " in " + search.library + (search.own.isEmpty() ? "" : ", called from " + search.own);
}

}  // namespace oledemu
