// Finds where the sketch is in its source, with the help of the sanitizer's symbolizer.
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

_Unwind_Reason_Code visit_frame(_Unwind_Context *frame, void *state) {
  Search &search = *static_cast<Search *>(state);
  char calls[8192] = "";  // one after another, as some may be inlined
  int is_interrupted = 0;
  [[maybe_unused]] const uintptr_t next_instruction = _Unwind_GetIPInfo(frame, &is_interrupted) + is_interrupted;
#ifdef OLEDEMU_SANITIZED
  __sanitizer_symbolize_pc(reinterpret_cast<void *>(next_instruction), "%l%s", calls, sizeof calls - 1);
#endif
  for (char *call = calls; *call && search.own.isEmpty(); call += strlen(call) + 1) {
    const unsigned line = strtoul(call, &call, DEC);
    if (is_own_file(call)) {
      search.own = place(call, line);
    } else if (search.library.isEmpty() && is_library_file(call)) {
      search.library = place(call, line);
    }
  }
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
