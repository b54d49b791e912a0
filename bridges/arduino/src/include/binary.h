// The constants B0 to B11111111. Each macro adds one more digit to those that it is given.
#pragma once

#define OLEDEMU_B1(digits) B##digits = 0b##digits,
#define OLEDEMU_B2(digits) OLEDEMU_B1(digits) OLEDEMU_B1(digits##0) OLEDEMU_B1(digits##1)
#define OLEDEMU_B3(digits) OLEDEMU_B1(digits) OLEDEMU_B2(digits##0) OLEDEMU_B2(digits##1)
#define OLEDEMU_B4(digits) OLEDEMU_B1(digits) OLEDEMU_B3(digits##0) OLEDEMU_B3(digits##1)
#define OLEDEMU_B5(digits) OLEDEMU_B1(digits) OLEDEMU_B4(digits##0) OLEDEMU_B4(digits##1)
#define OLEDEMU_B6(digits) OLEDEMU_B1(digits) OLEDEMU_B5(digits##0) OLEDEMU_B5(digits##1)
#define OLEDEMU_B7(digits) OLEDEMU_B1(digits) OLEDEMU_B6(digits##0) OLEDEMU_B6(digits##1)
#define OLEDEMU_B8(digits) OLEDEMU_B1(digits) OLEDEMU_B7(digits##0) OLEDEMU_B7(digits##1)

enum { OLEDEMU_B8(0) OLEDEMU_B8(1) };
