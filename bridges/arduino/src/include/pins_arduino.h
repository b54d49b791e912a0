// What the boards call their pins. The build defines one of OLEDEMU_ESP32, _ESP8266, _PICO, _UNO, _NANO and _MEGA.
#pragma once

#include <stdint.h>

#if defined(OLEDEMU_ESP32)
#define F_CPU 240000000L
#define NUM_DIGITAL_PINS 40
#define LED_BUILTIN 2
static const uint8_t SDA = 21, SCL = 22, SS = 5, MOSI = 23, MISO = 19, SCK = 18, TX = 1, RX = 3;
static const uint8_t A0 = 36, A3 = 39, A4 = 32, A5 = 33, A6 = 34, A7 = 35, A10 = 4, A11 = 0, A12 = 2, A13 = 15;
static const uint8_t A14 = 13, A15 = 12, A16 = 14, A17 = 27, A18 = 25, A19 = 26, DAC1 = 25, DAC2 = 26;
static const uint8_t T0 = 4, T1 = 0, T2 = 2, T3 = 15, T4 = 13, T5 = 12, T6 = 14, T7 = 27, T8 = 33, T9 = 32;
// Assumed: the DevKit has no such pins, but other boards of the family do.
static const uint8_t A1 = 37, A2 = 38;
#elif defined(OLEDEMU_ESP8266)
#define F_CPU 80000000L
#define NUM_DIGITAL_PINS 17
#define LED_BUILTIN 2
static const uint8_t SDA = 4, SCL = 5, SS = 15, MOSI = 13, MISO = 12, SCK = 14, A0 = 17;
static const uint8_t D0 = 16, D1 = 5, D2 = 4, D3 = 0, D4 = 2, D5 = 14, D6 = 12, D7 = 13, D8 = 15, D9 = 3, D10 = 1;
#elif defined(OLEDEMU_PICO)
#define F_CPU 125000000L
#define NUM_DIGITAL_PINS 30
#define LED_BUILTIN 25
static const uint8_t SDA = 4, SCL = 5, SS = 17, MOSI = 19, MISO = 16, SCK = 18, A0 = 26, A1 = 27, A2 = 28, A3 = 29;
static const uint8_t D0 = 0, D1 = 1, D2 = 2, D3 = 3, D4 = 4, D5 = 5, D6 = 6, D7 = 7, D8 = 8, D9 = 9, D10 = 10;
#else
#define OLEDEMU_AVR
#define F_CPU 16000000L
#define LED_BUILTIN 13
#ifdef OLEDEMU_MEGA
#define NUM_DIGITAL_PINS 70
static const uint8_t SDA = 20, SCL = 21, SS = 53, MOSI = 51, MISO = 50, SCK = 52;
static const uint8_t A0 = 54, A1 = 55, A2 = 56, A3 = 57, A4 = 58, A5 = 59, A6 = 60, A7 = 61;
static const uint8_t A8 = 62, A9 = 63, A10 = 64, A11 = 65, A12 = 66, A13 = 67, A14 = 68, A15 = 69;
#else
#define NUM_DIGITAL_PINS 20
static const uint8_t SDA = 18, SCL = 19, SS = 10, MOSI = 11, MISO = 12, SCK = 13;
static const uint8_t A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19, A6 = 20, A7 = 21;
#endif
#endif

#define BUILTIN_LED LED_BUILTIN
#define NOT_AN_INTERRUPT (-1)

// An AVR numbers its interrupts: 0 and 1 are pins 2 and 3, and a Mega's 2 to 5 are pins 21 down to 18.
#if defined(OLEDEMU_MEGA)
#define digitalPinToInterrupt(pin) ((pin) == 2 || (pin) == 3 ? (pin)-2 : (pin) >= 18 && (pin) <= 21 ? 23 - (pin) : -1)
#elif defined(OLEDEMU_AVR)
#define digitalPinToInterrupt(pin) ((pin) == 2 || (pin) == 3 ? (pin)-2 : -1)
#else
#define digitalPinToInterrupt(pin) (pin)
#endif
