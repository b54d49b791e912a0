// What the parts of the stand-in share. All their state is ready before a sketch's constructors run.
//
// They call readv and sigaction, not read and signal, because a sketch's variable of that name would be linked instead.
#pragma once

#include <Arduino.h>

namespace oledemu {

constexpr int64_t MICROSECOND = 1000, MILLISECOND = 1000000, SECOND = 1000000000, NEVER = INT64_MAX;

// More than any board has, so that a sketch for another board still runs.
constexpr int PINS = 100;

enum class Family { AVR, Esp32, Esp8266, Pico };
#if defined(OLEDEMU_ESP32)
constexpr Family FAMILY = Family::Esp32;
#elif defined(OLEDEMU_ESP8266)
constexpr Family FAMILY = Family::Esp8266;
#elif defined(OLEDEMU_PICO)
constexpr Family FAMILY = Family::Pico;
#else
constexpr Family FAMILY = Family::AVR;
#endif

// The time that a call takes, in nanoseconds. Assumed: it is slow enough for any bit-banged bus.
constexpr int64_t CALL_NS = FAMILY == Family::AVR ? 4000 : 2000;

// main.cpp
extern const char *stack_top;

// clock.cpp: emulated time.
extern int64_t now_ns;
void pass(int64_t ns);
void pass_clocks(int64_t clocks, uint32_t hz);
void pass_until_interrupt();

// link.cpp: the protocol of bridges/README.md.
extern volatile unsigned activity;  // grows whenever time passes or something is said
void open_link();
void say(const char *message);
void say_pin(int pin, bool high);
void say_bytes(const char *message, const uint8_t *bytes, size_t count, int clocks_each, uint32_t hz);
void say_text(const char *verb, const String &text);
void flush_link();
void ask_to_go_on();
bool acknowledges(int address);
uint8_t read_from_chip();
[[noreturn]] void leave(int status);

// monitor.cpp: what the sketch prints.
void open_monitor();
void show_printed();
void finish_printed_line();

// buttons.cpp
void read_buttons();
bool is_pressed(int pin);
int64_t next_button_change();

// pins.cpp
bool is_driven(int pin);
bool serve_interrupts();  // returns whether a handler ran
bool has_interrupts();
void note_forgotten_outputs();

// responder.cpp: the chip's part in bit-banged I2C.
void follow_edge(int pin, bool high);
bool chip_pulls_low(int pin);

// places.cpp: where in the source the sketch is.
bool is_own_file(const char *path);
String place(const char *path, unsigned line);
String current_place();

// faults.cpp
void catch_faults();
void report_bad_index();
void report_leak();

// endless.cpp
void watch_for_endless_loops();
void stop_watching();

}  // namespace oledemu
