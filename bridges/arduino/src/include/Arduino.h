// A stand-in for Arduino's portable API, for C and C++. It has no radio, RTOS or registers.
#pragma once

// Sketches use these names for variables, and an AVR's C library leaves them free.
#define index oledemu_libc_index
#define y0 oledemu_libc_y0
#define y1 oledemu_libc_y1
#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#undef index
#undef y0
#undef y1

// Sketches move an array down with memcpy, which works on a board but would alarm the sanitizer.
#undef memcpy
#define memcpy memmove

#include "binary.h"
#include "pgmspace.h"
#include "pins_arduino.h"

typedef uint8_t byte;
typedef bool boolean;
typedef uint16_t word;
typedef enum { LSBFIRST, MSBFIRST } BitOrder;

#define LOW 0
#define HIGH 1
#define CHANGE 2
#define FALLING 3
#define RISING 4

#define INPUT 0
#define OUTPUT 1
#define INPUT_PULLUP 2
#ifdef OLEDEMU_AVR
#define EXTERNAL 0
#define DEFAULT 1
#define INTERNAL 3
#else
#define INPUT_PULLDOWN 3
#define INPUT_PULLDOWN_16 INPUT_PULLDOWN
#define OUTPUT_OPEN_DRAIN 4
#define IRAM_ATTR
#define DRAM_ATTR
#define RTC_DATA_ATTR
#define ICACHE_RAM_ATTR
#define ICACHE_FLASH_ATTR
#endif

#define PI 3.14159265358979323846
#define HALF_PI (PI / 2)
#define TWO_PI (PI * 2)
#define DEG_TO_RAD (PI / 180)
#define RAD_TO_DEG (180 / PI)
#define EULER 2.71828182845904523536
#define radians(angle) ((angle)*DEG_TO_RAD)
#define degrees(angle) ((angle)*RAD_TO_DEG)
#define sq(x) ((x) * (x))
#define constrain(x, least, most) ((x) < (least) ? (least) : (x) > (most) ? (most) : (x))
#define _min(a, b) ((a) < (b) ? (a) : (b))
#define _max(a, b) ((a) > (b) ? (a) : (b))

#define bit(n) (1UL << (n))
#define _BV(n) (1 << (n))
#define bitRead(value, n) (((value) >> (n)) & 1)
#define bitSet(value, n) ((value) |= bit(n))
#define bitClear(value, n) ((value) &= ~bit(n))
#define bitToggle(value, n) ((value) ^= bit(n))
#define bitWrite(value, n, on) ((on) ? bitSet(value, n) : bitClear(value, n))
#define lowByte(value) ((uint8_t)(value))
#define highByte(value) ((uint8_t)((value) >> 8))

#define clockCyclesPerMicrosecond() (F_CPU / 1000000L)
#define clockCyclesToMicroseconds(cycles) ((cycles) / clockCyclesPerMicrosecond())
#define microsecondsToClockCycles(us) ((us)*clockCyclesPerMicrosecond())
#define _delay_ms(ms) delayMicroseconds((ms)*1000)
#define _delay_us(us) delayMicroseconds(us)
#define sei() interrupts()
#define cli() noInterrupts()

#ifdef __cplusplus
extern "C" {
#endif
void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);
int analogRead(uint8_t pin);
void analogReadResolution(int bits);
void analogWrite(uint8_t pin, int value);
void shiftOut(uint8_t dataPin, uint8_t clockPin, uint8_t order, uint8_t value);
uint8_t shiftIn(uint8_t dataPin, uint8_t clockPin, uint8_t order);
void attachInterrupt(uint8_t interrupt, void (*handler)(void), int mode);
void detachInterrupt(uint8_t interrupt);
void interrupts(void);
void noInterrupts(void);

unsigned long millis(void);
unsigned long micros(void);
void delay(unsigned long ms);
void delayMicroseconds(unsigned int us);
void yield(void);

char *itoa(int value, char *text, int base);
char *ltoa(long value, char *text, int base);
char *utoa(unsigned value, char *text, int base);
char *ultoa(unsigned long value, char *text, int base);
char *dtostrf(double value, signed char width, unsigned char decimals, char *text);
size_t oledemu_strlcpy(char *target, const char *source, size_t size);
#undef strlcpy
#define strlcpy oledemu_strlcpy
#ifdef __cplusplus
}
#endif

#if defined(OLEDEMU_AVR) || !defined(__cplusplus)
#define min(a, b) _min(a, b)
#define max(a, b) _max(a, b)
#endif

#ifdef __cplusplus
// C headers include this one from within extern "C".
extern "C++" {
#ifndef OLEDEMU_AVR
#include <time.h>

#include <algorithm>
#include <functional>

// Unlike the standard ones, these take two types: what is one type on a board may be int and long here.
template <class A, class B>
constexpr std::common_type_t<A, B> min(const A &a, const B &b) {
  return b < a ? b : a;
}
template <class A, class B>
constexpr std::common_type_t<A, B> max(const A &a, const B &b) {
  return a < b ? b : a;
}
#endif

void setup();
void loop();

long random(long limit);
long random(long least, long limit);
void randomSeed(unsigned long seed);
long map(long value, long fromLow, long fromHigh, long toLow, long toHigh);
unsigned long pulseIn(uint8_t pin, uint8_t level, unsigned long timeoutUs = 1000000);

// A template, as the standard abs has no form for unsigned numbers.
template <class Number>
constexpr auto abs(Number value) -> decltype(+value) {
  return value > 0 ? value : -value;
}

inline uint16_t makeWord(uint16_t value) { return value; }
inline uint16_t makeWord(uint8_t high, uint8_t low) { return high << 8 | low; }
#define word(...) makeWord(__VA_ARGS__)

inline bool isAlpha(int c) { return isalpha(c); }
inline bool isAlphaNumeric(int c) { return isalnum(c); }
inline bool isDigit(int c) { return isdigit(c); }
inline bool isHexadecimalDigit(int c) { return isxdigit(c); }
inline bool isLowerCase(int c) { return islower(c); }
inline bool isUpperCase(int c) { return isupper(c); }
inline bool isPrintable(int c) { return isprint(c); }
inline bool isPunct(int c) { return ispunct(c); }
inline bool isSpace(int c) { return isspace(c); }
inline bool isWhitespace(int c) { return isblank(c); }

// Sound, PWM and analogue settings do not reach a display.
inline void tone(uint8_t, unsigned, unsigned long = 0) {}
inline void noTone(uint8_t) {}
inline void analogReference(uint8_t) {}
inline void analogWriteResolution(int) {}
#ifdef OLEDEMU_ESP32
inline uint32_t ledcSetup(uint8_t, uint32_t hz, uint8_t) { return hz; }
inline bool ledcAttach(uint8_t, uint32_t, uint8_t) { return true; }
inline void ledcAttachPin(uint8_t, uint8_t) {}
inline void ledcWrite(uint8_t, uint32_t) {}
inline void ledcWriteTone(uint8_t, uint32_t) {}
inline uint32_t esp_random() { return random(1L << 16) << 16 | random(1L << 16); }
#endif

#if defined(OLEDEMU_ESP32) || defined(OLEDEMU_ESP8266)
// The figures are made up.
inline struct EspClass {
  uint32_t getFreeHeap() const { return 40000; }
  uint32_t getCpuFreqMHz() const { return clockCyclesPerMicrosecond(); }
  void wdtFeed() const {}
  [[noreturn]] void restart() const;
} ESP;
#endif

#include "HardwareSerial.h"
}
#endif
