/*
 * Checks the preloaded library from inside: it prints what fails, and exits with 0 if nothing does.
 *
 * It draws the picture over I2C, each piece in another way, so that a lost byte shows. The other buses stay quiet
 * unless its argument is `all`, which adds checks whose traffic and notes would spoil a diagnosis.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <pthread.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"
#include "picture.h"

/* What _FORTIFY_SOURCE makes of ordinary calls. */
int __open_2(const char *, int), __open64_2(const char *, int);
int __openat_2(int, const char *, int), __openat64_2(int, const char *, int);
int __dprintf_chk(int, int, const char *, ...);
ssize_t __read_chk(int, void *, size_t, size_t), __pread64_chk(int, void *, size_t, off64_t, size_t);

#define BUS "/dev/i2c-1"
#define LINE "/sys/class/gpio/gpio529"

enum { ADDRESS = 0x3C, COMMANDS = 0x00, DATA = 0x40, PIECE = 1 + 16 };

static int drawn;
static uint8_t large[8193];

/* The control byte, and the next bytes of the frame. */
static uint8_t *piece(void) {
  static uint8_t bytes[PIECE] = {DATA};
  for (int i = 1; i < PIECE; i++) bytes[i] = frame_byte(drawn++);
  return bytes;
}

static struct iovec *part(void) {
  static struct iovec vector;
  vector = (struct iovec){piece(), PIECE};
  return &vector;
}

static int addressed(int fd) {
  CHECK(ioctl(fd, I2C_SLAVE, ADDRESS) == 0);
  return fd;
}

static bool draws(int fd) { return write(fd, piece(), PIECE) == PIECE && close(fd) == 0; }

static bool stream_draws(FILE *file) {
  return file && addressed(fileno(file)) >= 0 && fwrite(piece(), PIECE, 1, file) == 1 && fclose(file) == 0;
}

static int smbus(int fd, uint8_t direction, uint8_t command, uint32_t size, union i2c_smbus_data *data) {
  return ioctl(fd, I2C_SMBUS, &(struct i2c_smbus_ioctl_data){direction, command, size, data});
}

static int combined(int fd, struct i2c_msg *messages, uint32_t count) {
  return ioctl(fd, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){messages, count});
}

static void opening(void) {
  int dev = open("/dev", O_RDONLY | O_DIRECTORY);
  CHECK(draws(addressed(open(BUS, O_RDWR))));
  CHECK(draws(addressed(open64("//dev/./../dev//i2c-1", O_RDWR))));
  CHECK(draws(addressed(openat(dev, "i2c-1", O_RDWR))));
  CHECK(draws(addressed(openat64(dev, "../dev/i2c-1", O_RDWR))));
  CHECK(draws(addressed(__open_2(BUS, O_RDWR))));
  CHECK(draws(addressed(__open64_2(BUS, O_RDWR))));
  CHECK(draws(addressed(__openat_2(dev, "i2c-1", O_RDWR))));
  CHECK(draws(addressed(__openat64_2(AT_FDCWD, BUS, O_RDWR))));
  CHECK(draws(addressed((int)syscall(SYS_openat, AT_FDCWD, BUS, O_RDWR))));
  /* Not BUS: if this escaped, it could leave a file in /dev. */
  FAILS(write(creat("/sys/class/gpio/export", 0600), "x", 1), EINVAL);
  FAILS(write(creat64("/sys/class/gpio/export", 0600), "x", 1), EINVAL);
  CHECK(stream_draws(fopen(BUS, "r+")));
  CHECK(stream_draws(fopen64(BUS, "r+")));
  CHECK(stream_draws(fdopen(open(BUS, O_RDWR), "w")));
  CHECK(fcntl(open(BUS, O_RDWR | O_CLOEXEC), F_GETFD) == FD_CLOEXEC);
  CHECK(!freopen(BUS, "r", stdin) && errno == EOPNOTSUPP);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  CHECK(posix_spawn_file_actions_addopen(&actions, 0, BUS, O_RDWR, 0) == EOPNOTSUPP);
}

static void links(void) {
  struct stat status;
  CHECK(symlink(BUS, "display") == 0 && symlink("display", "alias") == 0 && symlink("/dev", "devices") == 0);
  CHECK(symlink("loop", "loop") == 0);
  CHECK(draws(addressed(open("alias", O_RDWR))));
  CHECK(draws(addressed(open("devices/i2c-1", O_RDWR))));
  CHECK(stat("display", &status) == 0 && S_ISCHR(status.st_mode));
  CHECK(lstat("display", &status) == 0 && S_ISLNK(status.st_mode));
  FAILS(open("display", O_RDWR | O_NOFOLLOW), ELOOP);
  FAILS(open("loop", O_RDWR), ELOOP);
  CHECK(unlink("display") == 0 && unlink("alias") == 0 && unlink("devices") == 0 && unlink("loop") == 0);
}

static void asking(void) {
  struct stat status;
  struct stat64 status64;
  struct statx extended;
  CHECK(lstat("/dev/gpiochip0", &status) == 0 && S_ISCHR(status.st_mode));
  CHECK(stat64("/dev/spidev0.0", &status64) == 0 && lstat64(BUS, &status64) == 0);
  CHECK(fstatat(AT_FDCWD, "/sys/class/gpio/", &status, 0) == 0 && S_ISDIR(status.st_mode));
  CHECK(statx(AT_FDCWD, BUS, 0, STATX_TYPE, &extended) == 0 && S_ISCHR(extended.stx_mode));
  CHECK(syscall(SYS_statx, AT_FDCWD, BUS, 0, STATX_TYPE, &extended) == 0 && S_ISCHR(extended.stx_mode));
  CHECK(access(BUS, R_OK | W_OK) == 0 && eaccess(BUS, W_OK) == 0 && faccessat(AT_FDCWD, BUS, W_OK, 0) == 0);
  CHECK(holds("/sys/module/spidev/parameters/bufsiz", "4096\n"));
}

static void ordinary_files(void) {
  struct stat status;
  char text[4] = "";
  umask(022);
  errno = EDOM;
  int fd = open("i2c-1", O_RDWR | O_CREAT, 0640);
  CHECK(write(fd, "ab", 2) == 2 && pwrite(fd, "c", 1, 2) == 1 && pread(fd, text, 2, 1) == 2 && errno == EDOM);
  CHECK(strcmp(text, "bc") == 0 && holds("i2c-1", "abc"));
  CHECK(stat("i2c-1", &status) == 0 && status.st_mode == (S_IFREG | 0640));
  FAILS(ioctl(fd, I2C_SLAVE, ADDRESS), ENOTTY);
  CHECK(close(fd) == 0 && unlink("i2c-1") == 0);
  FAILS(write(fd, "a", 1), EBADF);
  FAILS(open("/dev/i2c-1x", O_RDWR), ENOENT);
  FAILS(access("value", F_OK), ENOENT);
}

static void writing(int bus) {
  CHECK(pwrite(bus, piece(), PIECE, 0) == PIECE);
  CHECK(pwrite64(bus, piece(), PIECE, 5) == PIECE);
  CHECK(writev(bus, part(), 1) == PIECE);
  CHECK(pwritev(bus, part(), 1, 0) == PIECE);
  CHECK(pwritev64(bus, part(), 1, 0) == PIECE);
  CHECK(pwritev2(bus, part(), 1, -1, 0) == PIECE);
  CHECK(pwritev64v2(bus, part(), 1, -1, 0) == PIECE);
  CHECK(dprintf(bus, "%c%c", DATA, frame_byte(drawn++)) == 2);
  CHECK(__dprintf_chk(bus, 1, "%c%c", DATA, frame_byte(drawn++)) == 2);

  uint8_t first[PIECE];
  memcpy(first, piece(), PIECE);
  CHECK(combined(bus, (struct i2c_msg[]){{ADDRESS, 0, PIECE, first}, {ADDRESS, 0, PIECE, piece()}}, 2) == 2);

  union i2c_smbus_data data = {.byte = frame_byte(drawn++)};
  CHECK(smbus(bus, I2C_SMBUS_WRITE, DATA, I2C_SMBUS_BYTE_DATA, &data) == 0);
  data.word = frame_byte(drawn) | frame_byte(drawn + 1) << 8;
  drawn += 2;
  CHECK(smbus(bus, I2C_SMBUS_WRITE, DATA, I2C_SMBUS_WORD_DATA, &data) == 0);
  memcpy(data.block, piece(), PIECE);
  data.block[0] = PIECE - 1;
  CHECK(smbus(bus, I2C_SMBUS_WRITE, DATA, I2C_SMBUS_I2C_BLOCK_DATA, &data) == 0);
}

static bool succeeds(pid_t child) {
  int status;
  return waitpid(child, &status, 0) == child && status == 0;
}

static void *draw_in_thread(void *fd) { return draws(*(int *)fd) ? fd : NULL; }

static void sharing(int bus) {
  CHECK(draws(dup(bus)));
  CHECK(draws(dup2(bus, 50)));
  CHECK(draws(dup3(bus, 51, O_CLOEXEC)));
  CHECK(draws(fcntl(bus, F_DUPFD, 0)));
  int original = open(BUS, O_RDWR), copy = dup(original);
  CHECK(close(addressed(original)) == 0 && draws(copy));

  pthread_t thread;
  void *result = NULL;
  copy = dup(bus);
  CHECK(pthread_create(&thread, NULL, draw_in_thread, &copy) == 0 && pthread_join(thread, &result) == 0 && result);

  pid_t child = fork();
  if (child == 0) _exit(!draws(bus));
  CHECK(succeeds(child));
  drawn += PIECE - 1;

  int ends[2];
  CHECK(pipe(ends) == 0 && write(ends[1], piece(), PIECE) == PIECE && close(ends[1]) == 0);
  child = fork();
  if (child == 0) {
    dup2(ends[0], STDIN_FILENO);
    dup2(bus, STDOUT_FILENO);
    _exit(execlp("cat", "cat", NULL));
  }
  CHECK(succeeds(child));
}

/* As a daemon does. The library's own descriptor is among these. */
static void losing_descriptors(int bus) {
  int null = open("/dev/null", O_WRONLY);
  for (int fd = bus + 1; fd < 256; fd++) dup2(null, fd);
  CHECK(draws(dup(bus)));
  for (int fd = bus + 1; fd < 512; fd++) close(fd);
  CHECK(draws(dup(bus)));
}

static void refusals(int bus) {
  unsigned long functions = 0;
  CHECK(ioctl(bus, I2C_FUNCS, &functions) == 0 && functions & I2C_FUNC_I2C && ioctl(bus, I2C_RETRIES, 2) == 0);
  FAILS(ioctl(bus, I2C_SLAVE_FORCE, 0x80), EINVAL);
  FAILS(ioctl(bus, I2C_RDWR, NULL), EFAULT);
  FAILS(ioctl(bus, SPI_IOC_RD_MODE, large), ENOTTY);
  FAILS(combined(bus, &(struct i2c_msg){ADDRESS, 0, sizeof large, large}, 1), EINVAL);
  FAILS(combined(bus, (struct i2c_msg[43]){{0}}, 43), EINVAL);
  FAILS(smbus(bus, I2C_SMBUS_WRITE, DATA, I2C_SMBUS_BLOCK_DATA, &(union i2c_smbus_data){.block = {33}}), EINVAL);
  FAILS(write(open(BUS, O_RDONLY), large, 1), EBADF);
  FAILS(syscall(SYS_write, bus, large, 1), EPERM); /* what cannot be caught is not lost in silence */

  int spi = open("/dev/spidev0.0", O_RDWR);
  uint32_t word = 0;
  FAILS(write(spi, large, 4097), EMSGSIZE);
  struct spi_ioc_transfer half = {.tx_buf = (uintptr_t)large, .len = 2049}, both[] = {half, half};
  FAILS(ioctl(spi, SPI_IOC_MESSAGE(2), both), EMSGSIZE);
  CHECK(ioctl(spi, SPI_IOC_RD_MAX_SPEED_HZ, &word) == 0 && word == 125000000);
  CHECK(ioctl(spi, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_3}) == 0);
  FAILS(ioctl(spi, SPI_IOC_WR_LSB_FIRST, &(uint8_t){1}), EINVAL);
  CHECK(ioctl(spi, SPI_IOC_RD_MODE32, &word) == 0 && word == SPI_MODE_3);
}

/* No line goes low, so there is no traffic. */
static void lines(void) {
  int chip = open("/dev/gpiochip0", O_RDWR);
  struct gpioevent_request button = {.lineoffset = 5, .handleflags = GPIOHANDLE_REQUEST_BIAS_PULL_DOWN};
  struct gpiohandle_data data = {{1}};
  CHECK(ioctl(chip, GPIO_GET_LINEEVENT_IOCTL, &button) == 0);
  CHECK(ioctl(button.fd, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &data) == 0 && data.values[0] == 0);
  CHECK(poll(&(struct pollfd){.fd = button.fd, .events = POLLIN}, 1, 1) == 0);
  FAILS(ioctl(button.fd, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &data), EPERM);
  button.lineoffset = 58;
  FAILS(ioctl(chip, GPIO_GET_LINEEVENT_IOCTL, &button), EINVAL);

  FAILS(access(LINE, F_OK), ENOENT);
  CHECK(stores("/sys/class/gpio/export", "529") && access(LINE, F_OK) == 0);
  CHECK(!stores("/sys/class/gpio/export", "529") && errno == EBUSY);
  CHECK(!stores(LINE "/value", "0") && errno == EPERM);
  CHECK(stores(LINE "/direction", "high\n") && holds(LINE "/direction", "out\n") && holds(LINE "/value", "1\n"));
  int value = open(LINE "/value", O_RDONLY);
  char text[2];
  CHECK(__read_chk(value, text, 2, 2) == 2 && read(value, text, 2) == 0 && pread(value, text, 2, 0) == 2);
  CHECK(lseek(value, 0, SEEK_SET) == 0 && readv(value, &(struct iovec){text, 2}, 1) == 2 && text[0] == '1');
  CHECK(__pread64_chk(value, text, 2, 1, 2) == 1 && preadv(value, &(struct iovec){text, 2}, 1, 0) == 2);
  CHECK(stores("/sys/class/gpio/unexport", "529"));
  FAILS(open(LINE "/value", O_RDONLY), ENOENT);
}

static void noisy(int bus) {
  union i2c_smbus_data data;
  uint8_t status;
  CHECK(smbus(bus, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL) == 0);
  CHECK(read(bus, &status, 1) == 1);
  CHECK(smbus(bus, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data) == 0 && data.byte == status);
  CHECK(smbus(bus, I2C_SMBUS_READ, COMMANDS, I2C_SMBUS_BYTE_DATA, &data) == 0 && data.byte == status);
  FAILS(combined(bus, &(struct i2c_msg){0x50, 0, 1, large}, 1), EREMOTEIO);
  FAILS(open("/dev/gpiomem", O_RDWR), EACCES);
  FAILS(open("/dev/gpiomem0", O_RDWR), EACCES);

  int spi = open("/dev/spidev0.0", O_RDWR);
  FAILS(ioctl(spi, SPI_IOC_WR_BITS_PER_WORD, &(uint8_t){9}), EINVAL);
  status = 0xFF;
  CHECK(read(spi, &status, 1) == 1 && status == 0);
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  int bus = addressed(open(BUS, O_RDWR));
  char folder[] = "/tmp/calls-XXXXXX";
  if (failures || !mkdtemp(folder) || chdir(folder) != 0) return 1;

  uint8_t setup[1 + sizeof SETUP] = {COMMANDS};
  memcpy(setup + 1, SETUP, sizeof SETUP);
  CHECK(write(bus, setup, sizeof setup) == sizeof setup);
  opening();
  links();
  asking();
  ordinary_files();
  writing(bus);
  sharing(bus);
  losing_descriptors(bus);
  refusals(bus);
  lines();

  uint8_t rest[FRAME_BYTES] = {DATA};
  int length = 1;
  while (drawn < FRAME_BYTES) rest[length++] = frame_byte(drawn++);
  double start = seconds();
  CHECK(write(bus, rest, length) == length && seconds() - start > length * 9 / 100e3);
  CHECK(write(bus, (uint8_t[]){COMMANDS, DISPLAY_ON}, 2) == 2);
  usleep(300000);

  if (count > 1 && strcmp(arguments[1], "all") == 0) noisy(bus);
  CHECK(rmdir(folder) == 0);
  return failures != 0;
}
