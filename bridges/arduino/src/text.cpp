// String, Print and Stream, and the C functions that write numbers.
#include "bridge.h"

char *ultoa(unsigned long value, char *text, int base) { return strcpy(text, String(value, base).c_str()); }
char *utoa(unsigned value, char *text, int base) { return ultoa(value, text, base); }
char *ltoa(long value, char *text, int base) { return strcpy(text, String(value, base).c_str()); }
char *itoa(int value, char *text, int base) { return ltoa(value, text, base); }

// Arduino rounds a half away from zero, and printf to the even digit.
char *dtostrf(double value, signed char width, unsigned char decimals, char *text) {
  sprintf(text, "%*.*f", width, decimals, isnan(value) ? NAN : value * (1 + __DBL_EPSILON__));
  return text;
}

size_t strlcpy(char *target, const char *source, size_t size) { return snprintf(target, size, "%s", source); }

String::String(unsigned long long value, int base) {
  const unsigned radix = base < 2 || base > 36 ? 10 : base;
  char digits[64];
  size_t first = sizeof digits;
  do {
    digits[--first] = "0123456789abcdefghijklmnopqrstuvwxyz"[value % radix];
    value /= radix;
  } while (value > 0);
  concat(digits + first, sizeof digits - first);
}

// Only decimal numbers have a sign. In other bases a negative one shows a board's 32 bits.
String::String(long long value, int base) : String(value < 0 && base == DEC ? "-" : "") {
  const unsigned long long bits = value;
  concat(String(value >= 0 ? bits : base == DEC ? -bits : static_cast<uint32_t>(bits), base));
}

String::String(double value, int decimals) {
  char text[__DBL_MAX_10_EXP__ + UINT8_MAX + 4];
  dtostrf(value, 0, static_cast<uint8_t>(decimals), text);
  concat(text, strlen(text));
}

String &String::operator=(const String &other) {
  if (this != &other) {
    size = 0;
    concat(other.chars, other.size);
  }
  return *this;
}

// The text may be a part of this one.
bool String::concat(const char *text, unsigned count) {
  char *longer = static_cast<char *>(malloc(size_t{size} + count + 1));
  if (!longer) abort();
  if (size > 0) memcpy(longer, chars, size);
  if (count > 0) memcpy(longer + size, text, count);
  free(chars);
  chars = longer;
  size += count;
  chars[size] = '\0';
  return true;
}

int String::indexOf(const String &part, unsigned from) const {
  const char *found = from < size ? strstr(chars + from, part.chars) : nullptr;
  return found ? static_cast<int>(found - chars) : -1;
}

int String::lastIndexOf(const String &part, unsigned from) const {
  int at = static_cast<int>(min(from, size));
  while (at >= 0 && !startsWith(part, at)) at--;
  return at;
}

String String::substring(unsigned from, unsigned to) const {
  const unsigned first = min(min(from, to), size), last = min(max(from, to), size);
  return String(chars + first, last - first);
}

void String::replace(const String &part, const String &with) {
  for (int at = 0; part.size > 0 && (at = indexOf(part, at)) >= 0; at += with.size) {
    *this = substring(0, at) + with + substring(at + part.size);
  }
}

void String::remove(unsigned from, unsigned count) {
  if (from < size) *this = substring(0, from) + substring(from + min(count, size));
}

void String::toLowerCase() {
  for (char &c : *this) c = static_cast<char>(tolower(c));
}

void String::toUpperCase() {
  for (char &c : *this) c = static_cast<char>(toupper(c));
}

void String::trim() {
  unsigned first = 0, last = size;
  while (first < last && isspace(chars[first])) first++;
  while (first < last && isspace(chars[last - 1])) last--;
  *this = substring(first, last);
}

size_t Print::write(const uint8_t *bytes, size_t count) {
  size_t done = 0;
  while (done < count && write(bytes[done])) done++;
  return done;
}

// A String has its hex digits in lower case, and print in upper case.
size_t Print::printNumber(String digits) {
  digits.toUpperCase();
  return print(digits);
}

#ifndef OLEDEMU_AVR
size_t Print::printf(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text;
  const int count = vasprintf(&text, format, arguments);
  va_end(arguments);
  if (count < 0) return 0;
  const size_t written = write(text, count);
  free(text);
  return written;
}
#endif

int Stream::timedRead() {
  const int value = read();
  if (value < 0) delay(_timeout);
  return value;
}

size_t Stream::readBytesUntil(int end, void *out, size_t room) {
  size_t count = 0;
  for (int value; count < room && (value = timedRead()) >= 0 && value != end;) {
    static_cast<uint8_t *>(out)[count++] = lowByte(value);
  }
  return count;
}

String Stream::readStringUntil(int end) {
  String text;
  for (char c; readBytesUntil(end, &c, 1) == 1;) text += c;
  return text;
}

bool Stream::find(const char *wanted) {
  String text;
  for (char c; !text.endsWith(wanted) && readBytes(&c, 1) == 1;) text += c;
  return text.endsWith(wanted);
}

String Stream::readNumber(const char *digits) {
  const auto is_at_digit = [&] { return peek() > 0 && strchr(digits, peek()); };
  while (!is_at_digit() && timedRead() >= 0) {
  }
  String text;
  while (is_at_digit()) text += static_cast<char>(read());
  return text;
}
