/* How a libc function is replaced. The hook_*.c files do so under each name that glibc has had for it. */
#pragma once

#include "bridge.h"

#include <dlfcn.h>
#include <stdarg.h>

/*
 * Defines the libc function `name`. Its body calls the original as REAL(name). The C name differs from the symbol's,
 * so that it does not matter whether, or how, this libc's headers declare it.
 */
#define HOOK(type, name, ...)                                                          \
  __attribute__((unused)) static void *real_##name;                                    \
  __attribute__((visibility("default"))) type hook_##name(__VA_ARGS__) __asm__(#name); \
  type hook_##name(__VA_ARGS__)
#define REAL(name) ((__typeof__(&hook_##name))libc_function(&real_##name, #name))
#define UNWRAP(...) __VA_ARGS__

static inline void *libc_function(void **cache, const char *name) {
  void *function = __atomic_load_n(cache, __ATOMIC_RELAXED);
  if (!function) {
    int saved_errno = errno;
    function = dlsym(RTLD_NEXT, name);
    __atomic_store_n(cache, function, __ATOMIC_RELAXED);
    errno = saved_errno;
  }
  return function;
}

static inline ssize_t libc_result(ssize_t result) {
  if (result >= 0) return result;
  errno = (int)-result;
  return -1;
}
