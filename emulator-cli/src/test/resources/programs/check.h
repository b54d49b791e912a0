/* For programs that check the preloaded library from inside. They print what fails, and count it. */
#pragma once

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define CHECK(condition) check(condition, __LINE__, #condition)
#define FAILS(call, code) CHECK((call) == -1 && errno == (code))

static int failures;

static inline void check(bool passed, int line, const char *text) {
  if (passed) return;
  fprintf(stderr, "line %d: %s (errno: %s)\n", line, text, strerror(errno));
  failures++;
}

static inline bool stores(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  if (!file) return false;
  fputs(text, file);
  return fclose(file) == 0;
}

static inline bool holds(const char *path, const char *text) {
  char found[32] = "";
  FILE *file = fopen(path, "r");
  if (!file) return false;
  size_t length = fread(found, 1, sizeof found - 1, file);
  return fclose(file) == 0 && length == strlen(text) && strcmp(found, text) == 0;
}
