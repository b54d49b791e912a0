// Arduino's String. It is not built on std::string, whose headers take names that sketches use.
#include "Arduino.h"
#ifndef OLEDEMU_WSTRING_H
#define OLEDEMU_WSTRING_H

class __FlashStringHelper;
#define FPSTR(text) (reinterpret_cast<const __FlashStringHelper *>(text))
#define F(text) FPSTR(text)

class String {
 public:
  String(const char *text = "") { concat(text, text ? strlen(text) : 0); }
  String(const char *text, unsigned count) { concat(text, count); }
  String(const __FlashStringHelper *text) : String(reinterpret_cast<const char *>(text)) {}
  String(const String &other) : String(other.chars, other.size) {}
  explicit String(char c) : String(&c, 1) {}
  explicit String(int value, int base = 10) : String(static_cast<long long>(value), base) {}
  explicit String(long value, int base = 10) : String(static_cast<long long>(value), base) {}
  explicit String(long long value, int base = 10);
  explicit String(unsigned value, int base = 10) : String(static_cast<unsigned long long>(value), base) {}
  explicit String(unsigned long value, int base = 10) : String(static_cast<unsigned long long>(value), base) {}
  explicit String(unsigned long long value, int base = 10);
  explicit String(double value, int decimals = 2);
  ~String() { free(chars); }

  String &operator=(const String &other);
  template <class Value>
  auto operator=(Value value) -> decltype(value * 1, *this) {
    return *this = String(value);
  }

  bool concat(const char *text, unsigned count);
  template <class Value>
  bool concat(const Value &value) {
    const String more(value);
    return concat(more.chars, more.size);
  }
  template <class Value>
  String &operator+=(const Value &value) {
    concat(value);
    return *this;
  }

  unsigned length() const { return size; }
  bool isEmpty() const { return size == 0; }
  bool reserve(unsigned) { return true; }
  explicit operator bool() const { return true; }
  const char *c_str() const { return chars; }
  char *begin() const { return chars; }
  char *end() const { return chars + size; }
  char charAt(unsigned at) const { return at < size ? chars[at] : 0; }
  char operator[](unsigned at) const { return charAt(at); }
  char &operator[](unsigned at) { return at < size ? chars[at] : (outside = 0); }
  void setCharAt(unsigned at, char c) { (*this)[at] = c; }
  void toCharArray(char *out, unsigned room, unsigned from = 0) const { strlcpy(out, chars + _min(from, size), room); }
  void getBytes(uint8_t *out, unsigned room, unsigned from = 0) const {
    toCharArray(reinterpret_cast<char *>(out), room, from);
  }

  int compareTo(const String &other) const { return strcmp(chars, other.chars); }
  bool equals(const String &other) const { return compareTo(other) == 0; }
  bool equalsIgnoreCase(const String &other) const { return strcasecmp(chars, other.chars) == 0; }
  bool startsWith(const String &part, unsigned at = 0) const { return substring(at, at + part.size).equals(part); }
  bool endsWith(const String &part) const { return part.size <= size && startsWith(part, size - part.size); }
  int indexOf(const String &part, unsigned from = 0) const;
  int indexOf(char c, unsigned from = 0) const { return indexOf(String(c), from); }
  int lastIndexOf(const String &part, unsigned from = UINT_MAX) const;
  int lastIndexOf(char c, unsigned from = UINT_MAX) const { return lastIndexOf(String(c), from); }
  String substring(unsigned from, unsigned to = UINT_MAX) const;

  void replace(const String &part, const String &with);
  void replace(char c, char with) { replace(String(c), String(with)); }
  void remove(unsigned from, unsigned count = UINT_MAX);
  void clear() { remove(0); }
  void toLowerCase();
  void toUpperCase();
  void trim();

  long toInt() const { return atol(chars); }
  float toFloat() const { return static_cast<float>(atof(chars)); }
  double toDouble() const { return atof(chars); }

 private:
  char *chars = nullptr;
  unsigned size = 0;
  static inline char outside;  // takes what is written beyond the end
};

typedef String StringSumHelper;

template <class Value>
auto operator+(const String &left, const Value &right) -> decltype(String(right)) {
  return String(left) += right;
}
template <class Number>
auto operator+(Number left, const String &right) -> decltype(left * 1, String()) {
  return String(left) += right;
}
inline bool operator==(const String &a, const String &b) { return a.compareTo(b) == 0; }
inline bool operator!=(const String &a, const String &b) { return a.compareTo(b) != 0; }
inline bool operator==(const String &a, const char *b) { return a.compareTo(b) == 0; }  // b may be NULL
inline bool operator!=(const String &a, const char *b) { return a.compareTo(b) != 0; }
inline bool operator<(const String &a, const String &b) { return a.compareTo(b) < 0; }
inline bool operator>(const String &a, const String &b) { return a.compareTo(b) > 0; }
inline bool operator<=(const String &a, const String &b) { return a.compareTo(b) <= 0; }
inline bool operator>=(const String &a, const String &b) { return a.compareTo(b) >= 0; }

#endif
