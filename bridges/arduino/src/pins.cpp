// Digital and analogue pins, and their interrupts.
#include "bridge.h"

namespace oledemu {
namespace {

constexpr uint8_t PULL_DOWN = 3, OPEN_DRAIN = 4;  // modes that an AVR has no name for

// Assumed. Drivers make RES# an output and then write it high, and the dip between is not to count as a short reset.
constexpr int64_t NEW_OUTPUT_NS = 100 * MICROSECOND;

struct Pin {
  uint8_t mode;
  bool latch;           // the level last written
  bool is_low;          // on the wire
  bool was_written[2];  // each level
  bool was_output, was_noted;
  void (*handler)();
  int trigger;
  bool last_level, is_pending;  // for the interrupt
} pins[PINS];

bool interrupts_are_off;
int analog_bits = FAMILY == Family::Esp32 ? 12 : 10;

bool is_output(const Pin &pin) { return pin.mode == OUTPUT || pin.mode == OPEN_DRAIN; }

// A line that nothing drives is high.
void drive(int number) {
  Pin &pin = pins[number];
  const bool is_low = is_output(pin) && !pin.latch;
  if (is_low != pin.is_low) {
    pin.is_low = is_low;
    say_pin(number, !is_low);
    follow_edge(number, !is_low);
  }
}

bool level_of(int number) {
  const Pin &pin = pins[number];
  if (pin.mode == OUTPUT || pin.is_low) return pin.latch;
  return (pin.mode != PULL_DOWN) != is_pressed(number);
}

int pin_of_interrupt(int interrupt) {
  for (int pin = 0; pin < PINS; pin++) {
    if (digitalPinToInterrupt(pin) == interrupt) return pin;
  }
  return -1;
}

}  // namespace

bool is_driven(int pin) { return is_output(pins[pin]); }

// A handler for a level runs once, as that level begins.
bool serve_interrupts() {
  bool has_served = false;
  for (int number = 0; number < PINS; number++) {
    Pin &pin = pins[number];
    if (!pin.handler) continue;
    const bool level = level_of(number), wants_high = pin.trigger == RISING || pin.trigger == HIGH;
    pin.is_pending |= level != pin.last_level && (pin.trigger == CHANGE || level == wants_high);
    pin.last_level = level;
    if (pin.is_pending && !interrupts_are_off) {
      pin.is_pending = false;
      has_served = interrupts_are_off = true;
      pin.handler();
      interrupts_are_off = false;
    }
  }
  return has_served;
}

bool has_interrupts() {
  for (const Pin &pin : pins) {
    if (pin.handler) return true;
  }
  return false;
}

// This is not done at the write, because a driver may set a pin's level just before its mode.
void note_forgotten_outputs() {
  for (int number = 0; number < PINS; number++) {
    Pin &pin = pins[number];
    if (pin.was_written[LOW] && pin.was_written[HIGH] && !pin.was_output && !pin.was_noted) {
      pin.was_noted = true;
      say_text("note", "pin " + String(number) + " is written high and low, but it is an input, so its wire does not " +
                           "move; call pinMode(" + number + ", OUTPUT) first");
    }
  }
}

}  // namespace oledemu

using namespace oledemu;

void pinMode(uint8_t number, uint8_t mode) {
  pass(CALL_NS);
  if (number >= PINS) return;
  Pin &pin = pins[number];
  pin.mode = mode;
  // On an AVR, one bit holds both the level of an output and the pull-up of an input.
  if (FAMILY == Family::AVR && mode != OUTPUT) pin.latch = mode == INPUT_PULLUP;
  drive(number);
  if (is_output(pin) && !pin.was_output) {
    pin.was_output = true;
    pass(NEW_OUTPUT_NS);
  }
}

void digitalWrite(uint8_t number, uint8_t level) {
  pass(CALL_NS);
  if (number >= PINS) return;
  pins[number].latch = level != LOW;
  pins[number].was_written[level != LOW] = true;
  drive(number);
}

int digitalRead(uint8_t number) {
  pass(CALL_NS);
  return number < PINS && level_of(number) && (pins[number].mode == OUTPUT || !chip_pulls_low(number));
}

// The middle of the range, or 0 while the pin's button is pressed.
int analogRead(uint8_t number) {
  constexpr int64_t CONVERSION_NS = 100 * MICROSECOND;  // assumed
  pass(CONVERSION_NS);
  return is_pressed(FAMILY == Family::AVR && number < A0 ? A0 + number : number) ? 0 : 1 << (analog_bits - 1);
}

void analogReadResolution(int bits) { analog_bits = constrain(bits, 1, 16); }

// The pulses are left out.
void analogWrite(uint8_t number, int value) {
  digitalWrite(number, value > 0);
  pinMode(number, OUTPUT);
}

void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value) {
  for (int i = 0; i < 8; i++) {
    digitalWrite(data_pin, bitRead(value, order == MSBFIRST ? 7 - i : i));
    digitalWrite(clock_pin, HIGH);
    digitalWrite(clock_pin, LOW);
  }
}

uint8_t shiftIn(uint8_t data_pin, uint8_t clock_pin, uint8_t order) {
  uint8_t value = 0;
  for (int i = 0; i < 8; i++) {
    digitalWrite(clock_pin, HIGH);
    value |= digitalRead(data_pin) << (order == MSBFIRST ? 7 - i : i);
    digitalWrite(clock_pin, LOW);
  }
  return value;
}

unsigned long pulseIn(uint8_t pin, uint8_t level, unsigned long timeout_us) {
  const int64_t limit_ns = now_ns + static_cast<uint32_t>(timeout_us) * MICROSECOND;
  const auto wait_for = [=](bool in_pulse) {
    while (now_ns < limit_ns && (digitalRead(pin) == level) != in_pulse) {
    }
    return now_ns;
  };
  wait_for(false);
  const int64_t start_ns = wait_for(true), end_ns = wait_for(false);
  return end_ns < limit_ns ? (end_ns - start_ns) / MICROSECOND : 0;
}

void attachInterrupt(uint8_t interrupt, void (*handler)(), int mode) {
  const int number = pin_of_interrupt(interrupt);
  if (number < 0) return;
  pins[number].handler = handler;
  pins[number].trigger = mode;
  pins[number].last_level = level_of(number);
  pins[number].is_pending = false;
}

void detachInterrupt(uint8_t interrupt) { attachInterrupt(interrupt, nullptr, CHANGE); }

void noInterrupts() { interrupts_are_off = true; }

void interrupts() {
  interrupts_are_off = false;
  pass(CALL_NS);
  serve_interrupts();
}
