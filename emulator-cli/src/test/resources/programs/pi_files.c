/* Checks that the files and the listings are a Raspberry Pi's. */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "check.h"

#define MODEL "Raspberry Pi 4 Model B Rev 1.4"

static bool begins(int folder, const char *path, const void *bytes, size_t count) {
  char found[64];
  int fd = openat(folder, path, O_RDONLY);
  return read(fd, found, count) == (ssize_t)count && close(fd) == 0 && memcmp(found, bytes, count) == 0;
}

static int times_listed(DIR *listing, const char *name) {
  int count = 0;
  for (const struct dirent *entry; listing && (entry = readdir(listing));) count += strcmp(entry->d_name, name) == 0;
  return count;
}

static int is_spi(const struct dirent *entry) { return strncmp(entry->d_name, "spidev", 6) == 0; }

static void identity(void) {
  CHECK(begins(AT_FDCWD, "/proc/device-tree/model", MODEL, sizeof MODEL));
  CHECK(begins(AT_FDCWD, "/sys/firmware/devicetree/base/system/linux,revision", "\x00\xC0\x31\x14", 4));
  CHECK(begins(open("/proc", O_RDONLY), "device-tree/compatible", "raspberrypi,4-model-b\0brcm,bcm2711", 35));
  CHECK(holds("/sys/bus/i2c/devices/i2c-1/name", "bcm2835 (i2c@7e804000)\n"));
  CHECK(holds("/sys/class/thermal/thermal_zone0/temp", "45000\n"));
  FAILS(open("/proc/device-tree/model", O_WRONLY | O_TRUNC), EACCES);
  FAILS(access("/proc/device-tree/no-such-node", F_OK), ENOENT);
  FAILS(access("/dev/i2c-0", F_OK), ENOENT);
  char path[PATH_MAX];
  const char *real = realpath("/dev/../dev/i2c-1", NULL);
  CHECK(real && strcmp(real, "/dev/i2c-1") == 0);
  FAILS(readlink("/dev/i2c-1", path, sizeof path), EINVAL);
}

static void listings(void) {
  DIR *dev = opendir("/dev");
  CHECK(times_listed(dev, "i2c-1") == 1 && readdir(dev) == NULL);
  rewinddir(dev);
  CHECK(times_listed(dev, "gpiochip0") == 1);
  rewinddir(dev);
  CHECK(times_listed(dev, "null") == 1 && closedir(dev) == 0);
  for (int again = 0; again < 40; again++) {
    dev = fdopendir(open("/dev", O_RDONLY));
    CHECK(times_listed(dev, "spidev0.1") == 1 && closedir(dev) == 0);
  }
  CHECK(times_listed(opendir("/proc"), "cpuinfo") == 1); /* this machine's own is hidden */
  CHECK(times_listed(opendir("/"), "dev") == 1);

  struct dirent **entries;
  CHECK(scandir("/dev", &entries, is_spi, alphasort) == 2 && strcmp(entries[1]->d_name, "spidev0.1") == 0);
  FAILS(scandir("/no-such-folder", &entries, NULL, NULL), ENOENT);
  glob_t found;
  CHECK(glob("/dev/i2c*", 0, NULL, &found) == 0 && found.gl_pathc == 1 && strcmp(*found.gl_pathv, "/dev/i2c-1") == 0);
  CHECK(glob("/sys/class/gp*/*/base", 0, NULL, &found) == 0 && found.gl_pathc == 1 && holds(*found.gl_pathv, "512\n"));
}

static void working_in_sysfs(void) {
  CHECK(chdir("/sys/class/gpio") == 0 && stores("export", "529") && times_listed(opendir("."), "gpio529") == 1);
  char absolute[PATH_MAX];
  CHECK(chdir("gpio529") == 0 && holds("direction", "in\n") && getcwd(absolute, sizeof absolute));
  CHECK(holds(strcat(absolute, "/value"), "1\n"));
  CHECK(chdir("..") == 0 && stores("unexport", "529") && times_listed(opendir("."), "gpio529") == 0);
}

int main(void) {
  working_in_sysfs();
  identity();
  listings();
  return failures != 0;
}
