/*
 * Marks the processes of a run, so that oledemu can end them all. The mark is the limit on file locks, which Linux does
 * not enforce. Unlike a variable, it outlasts `env -i` and a program that rewrites its title.
 */
#include "bridge.h"

#include <sys/resource.h>

static __attribute__((constructor)) void mark_process(void) {
  const char *mark = getenv("OLEDEMU_MARK");
  struct rlimit limit;
  if (!mark || getrlimit(RLIMIT_LOCKS, &limit) != 0) return;
  limit.rlim_cur = strtoul(mark, NULL, 10);
  setrlimit(RLIMIT_LOCKS, &limit);
}
