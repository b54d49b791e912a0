// The bridge's end of the protocol.
#include <fcntl.h>
#include <sys/uio.h>
#include <unistd.h>

#include "bridge.h"

namespace oledemu {

volatile unsigned activity;

namespace {

constexpr size_t FLUSH_BYTES = 16384, BYTES_PER_MESSAGE = 1024, LONGEST_TEXT = 1000;

int to_host;
FILE *from_host;
char output[2 * FLUSH_BYTES] = "bridge 1\n";
size_t length = sizeof "bridge 1\n" - 1;
bool awaits_go;

// Bit-banging sends a million messages a second, so printf is too slow.
void put_number(uint64_t value) {
  size_t digits = 1;
  for (uint64_t limit = 10; limit <= value; limit *= 10) digits++;
  length += digits;
  for (size_t i = 1; i <= digits; i++, value /= 10) output[length - i] = static_cast<char>('0' + value % 10);
}

void put(const char *text) {
  while (*text) output[length++] = *text++;
}

void begin_message(const char *verb) {
  activity = activity + 1;
  if (length >= FLUSH_BYTES) flush_link();
  put_number(now_ns);
  put(" ");
  put(verb);
}

const char *next_answer() {
  static char answer[16];
  if (!fgets(answer, sizeof answer, from_host) || strcmp(answer, "stop\n") == 0) leave(0);
  return answer;
}

// Sends a question, and takes the answer to the `wait?` before it out of the way.
void ask(const char *question) {
  say(question);
  flush_link();
  if (awaits_go) next_answer();
  awaits_go = false;
}

}  // namespace

// Takes the standard streams for itself, so that the sketch cannot disturb the protocol.
void open_link() {
  from_host = fdopen(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "r");
  to_host = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  if (!from_host || to_host < 0 || !freopen("/dev/null", "r", stdin)) _exit(1);
}

void flush_link() {
  for (size_t done = 0; done < length;) {
    const iovec rest = {output + done, length - done};
    const ssize_t sent = writev(to_host, &rest, 1);
    if (sent < 0) leave(0);
    done += sent;
  }
  length = 0;
}

void say(const char *message) {
  begin_message(message);
  put("\n");
}

void say_pin(int pin, bool high) {
  begin_message("pin ");
  put_number(pin);
  put(high ? " 1\n" : " 0\n");
}

// Also lets their time on the bus pass.
void say_bytes(const char *message, const uint8_t *bytes, size_t count, int clocks_each, uint32_t hz) {
  for (size_t done = 0; done < count; done += BYTES_PER_MESSAGE) {
    const size_t part = min(count - done, BYTES_PER_MESSAGE);
    begin_message(message);
    for (size_t i = done; i < done + part; i++) {
      output[length++] = "0123456789ABCDEF"[bytes[i] >> 4];
      output[length++] = "0123456789ABCDEF"[bytes[i] & 15];
    }
    put("\n");
    pass_clocks(part * clocks_each, hz);
  }
}

// A note or a failure. It comes after what the sketch has printed so far.
void say_text(const char *verb, const String &text) {
  String line = text.substring(0, LONGEST_TEXT);
  line.replace('\n', ' ');
  finish_printed_line();
  say((verb + (" " + line)).c_str());
  flush_link();
}

// The answer is left for the next question, so that both processes work at once.
void ask_to_go_on() {
  ask("wait?");
  awaits_go = true;
}

bool acknowledges(int address) {
  static char answers[128];
  if (!answers[address]) {
    ask(("ack? " + String(address, HEX)).c_str());
    answers[address] = next_answer()[0];
  }
  return answers[address] == 'y';
}

uint8_t read_from_chip() {
  ask("read?");
  return static_cast<uint8_t>(strtol(next_answer(), nullptr, HEX));
}

// No destructor runs, as on a board.
void leave(int status) {
  stop_watching();
  finish_printed_line();
  _exit(status);
}

}  // namespace oledemu
