/* Listings. In a folder such as /dev, the names that are the Pi's come from the tree, after this machine's others. */
#include "hook.h"

#include <dirent.h>
#include <glob.h>
#include <sys/stat.h>

/* The listings that have gone on into the tree. Threads take a place by setting `listing`. */
static struct { DIR *listing, *in_tree; } sequels[16];
enum { SEQUELS = sizeof sequels / sizeof *sequels };

HOOK(DIR *, opendir, const char *path) {
  PiPath found;
  if (path_find(AT_FDCWD, path, true, &found)) path = found.file;
  DIR *listing = REAL(opendir)(path);
  return listing;
}

static int sequel_of(const DIR *listing) {
  for (int i = 0; i < SEQUELS; i++) {
    if (__atomic_load_n(&sequels[i].listing, __ATOMIC_ACQUIRE) == listing) return i;
  }
  return -1;
}

/* The folder of the tree with which a listing goes on, or NULL. */
static DIR *continuation(DIR *listing) {
  int index = sequel_of(listing), saved_errno = errno;
  if (index >= 0) return sequels[index].in_tree;
  PiPath folder = {0};
  DIR *in_tree = path_find(dirfd(listing), "./", false, &folder) || !*path_root() ? NULL : REAL(opendir)(folder.file);
  for (int i = 0; in_tree && i < SEQUELS; i++) {
    if (__sync_bool_compare_and_swap(&sequels[i].listing, NULL, listing)) return sequels[i].in_tree = in_tree;
  }
  if (in_tree) closedir(in_tree);
  errno = saved_errno;
  return NULL;
}

static void forget(DIR *listing) {
  int index = listing ? sequel_of(listing) : -1;
  if (index < 0) return;
  closedir(sequels[index].in_tree);
  __atomic_store_n(&sequels[index].listing, NULL, __ATOMIC_RELEASE);
}

HOOK(int, closedir, DIR *listing) {
  forget(listing);
  return REAL(closedir)(listing);
}

HOOK(void, rewinddir, DIR *listing) {
  forget(listing);
  REAL(rewinddir)(listing);
}

/* Whether a name is the Pi's, in a folder that is this machine's. */
static bool is_replaced(DIR *listing, const char *name) {
  PiPath found;
  return path_find(dirfd(listing), name, false, &found) && !path_find(dirfd(listing), "./", false, &found);
}

/* A device is a plain file in the tree, so its type is left for stat to tell. */
#define READDIR(name, Entry)                                                                \
  HOOK(Entry *, name, DIR *listing) {                                                       \
    Entry *entry;                                                                           \
    while ((entry = REAL(name)(listing))) {                                                 \
      if (!is_replaced(listing, entry->d_name)) return entry;                               \
    }                                                                                       \
    for (DIR *in_tree = continuation(listing); in_tree && (entry = REAL(name)(in_tree));) { \
      entry->d_type = DT_UNKNOWN;                                                           \
      if (is_replaced(listing, entry->d_name)) return entry;                                \
    }                                                                                       \
    return NULL;                                                                            \
  }

READDIR(readdir, struct dirent)
READDIR(readdir64, struct dirent64)

/* libc's own scandir and glob would list folders where no hook sees it. */
#define SCANDIR(name, Entry, next)                                                                      \
  HOOK(int, name, const char *path, Entry ***out, int (*keeps)(const Entry *), __compar_fn_t compare) { \
    DIR *listing = hook_opendir(path);                                                                  \
    if (!listing) return -1;                                                                            \
    Entry **entries = NULL;                                                                             \
    int count = 0;                                                                                      \
    for (const Entry *entry; (entry = next(listing));) {                                                \
      if (keeps && !keeps(entry)) continue;                                                             \
      Entry **grown = reallocarray(entries, (size_t)count + 1, sizeof *entries);                        \
      if (!grown || !((entries = grown)[count] = malloc(entry->d_reclen))) {                            \
        while (count > 0) free(entries[--count]);                                                       \
        free(entries);                                                                                  \
        closedir(listing);                                                                              \
        return (int)libc_result(-ENOMEM);                                                               \
      }                                                                                                 \
      memcpy(entries[count++], entry, entry->d_reclen);                                                 \
    }                                                                                                   \
    closedir(listing);                                                                                  \
    if (compare && entries) qsort(entries, (size_t)count, sizeof *entries, compare);                    \
    *out = entries;                                                                                     \
    return count;                                                                                       \
  }
#define GLOB(name, Result, next, suffix)                                            \
  HOOK(int, name, const char *pattern, int flags, void *on_error, Result *result) { \
    if (result && !(flags & GLOB_ALTDIRFUNC)) {                                     \
      result->gl_opendir = (void *)hook_opendir;                                    \
      result->gl_readdir = (void *)next;                                            \
      result->gl_closedir = (void *)hook_closedir;                                  \
      result->gl_stat = stat##suffix;                                               \
      result->gl_lstat = lstat##suffix;                                             \
    }                                                                               \
    return REAL(name)(pattern, flags | GLOB_ALTDIRFUNC, on_error, result);          \
  }

SCANDIR(scandir, struct dirent, hook_readdir)
SCANDIR(scandir64, struct dirent64, hook_readdir64)
GLOB(glob, glob_t, hook_readdir, )
GLOB(glob64, glob64_t, hook_readdir64, 64)
