// Shows what the sketch prints on standard error, as text that cannot act on a terminal.
//
// Serial, printf and std::cout all write to a file in the folder of the run, which is emptied from time to time.
#include <fcntl.h>
#include <unistd.h>

#include "bridge.h"

namespace oledemu {
namespace {

FILE *terminal;
bool is_mid_line;
char character[5];  // the bytes so far of one in UTF-8
int bytes_seen, bytes_needed;

// Controls, direction marks, and the line and paragraph separators.
bool acts_on_terminal(uint32_t code) {
  if (code == '\n' || code == '\r' || code == '\t') return false;
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x061C || code == 0x200E || code == 0x200F ||
         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

// Bytes that are not UTF-8 become U+FFFD.
void show_character() {
  static const uint32_t LEAST_CODE[] = {0, 0, 0x80, 0x800, 0x10000};
  uint32_t code = static_cast<uint8_t>(character[0]) & (bytes_needed == 1 ? 0xFF : 0x7F >> bytes_needed);
  for (int i = 1; i < bytes_seen; i++) code = code << 6 | (character[i] & 0x3F);
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (bytes_seen != bytes_needed || code < LEAST_CODE[bytes_needed] || code > 0x10FFFF || is_surrogate) {
    fputs("\xEF\xBF\xBD", terminal);
  } else if (acts_on_terminal(code)) {
    fprintf(terminal, "\\u%04X", code);
  } else {
    fwrite(character, 1, bytes_seen, terminal);
  }
  bytes_seen = 0;
}

void show_byte(uint8_t value) {
  if (bytes_seen > 0 && (value & 0xC0) != 0x80) show_character();
  if (bytes_seen == 0) {
    bytes_needed = value < 0x80 ? 1 : value < 0xC0 ? 0 : value < 0xE0 ? 2 : value < 0xF0 ? 3 : value < 0xF8 ? 4 : 0;
  }
  character[bytes_seen++] = static_cast<char>(value);
  if (bytes_seen >= bytes_needed) show_character();
  is_mid_line = value != '\n';
}

}  // namespace

void open_monitor() {
  terminal = fdopen(fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0), "w");
  FILE *printed = fopen("printed", "a+");
  if (!terminal || !printed) _exit(1);
  dup2(fileno(printed), STDOUT_FILENO);
  dup2(fileno(printed), STDERR_FILENO);
  fclose(printed);
}

void show_printed() {
  fflush(stdout);
  uint8_t bytes[4096];
  off_t shown = 0;
  for (ssize_t count; (count = pread(STDOUT_FILENO, bytes, sizeof bytes, shown)) > 0; shown += count) {
    activity = activity + 1;
    for (ssize_t i = 0; i < count; i++) show_byte(bytes[i]);
  }
  if (shown > 0 && (fflush(terminal), ftruncate(STDOUT_FILENO, 0)) != 0) _exit(1);
}

// Ends the last line, so that what oledemu says starts on its own.
void finish_printed_line() {
  show_printed();
  if (is_mid_line) show_byte('\n');
  fflush(terminal);
}

}  // namespace oledemu

using namespace oledemu;

HardwareSerial Serial(0), Serial1(1), Serial2(2), Serial3(3);

int HardwareSerial::available() {
  pass(CALL_NS);
  return 0;
}

// A byte takes ten bits, and the sketch waits while the buffer is full.
size_t HardwareSerial::write(uint8_t value) {
  const int64_t byte_ns = 10 * SECOND / bitsPerSecond;
  pass(max(CALL_NS, sentAtNs - BUFFER_BYTES * byte_ns - now_ns));
  sentAtNs = max(sentAtNs, now_ns) + byte_ns;
  if (isShown) putchar(value);
  return 1;
}
