/* /dev/spidev0.0 and 0.1. MISO reads 0. Settings belong to the device, so all of its descriptors share them. */
#include "bridge.h"

#include <dirent.h>
#include <linux/spi/spidev.h>

enum { BUFFER_SIZE = 4096, DMA_ALIGNMENT = 128, DEFAULT_HZ = 125000000, MAX_DIVIDER = 65536 };
enum { CORE_HZ = 500000000 }; /* assumed not to slow down, as it may on an idle Pi */
enum { MHZ = 1000000, MARGIN_US = 1, CS_CHANGE_US = 10 };
enum { MODE_BITS = SPI_MODE_3 | SPI_CS_HIGH | SPI_3WIRE | SPI_NO_CS };

/* Whether a process has a descriptor of this device. Its memfd bears the device's name. */
static bool has_open(pid_t process, const char *name) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/fd", process);
  DIR *descriptors = opendir(path);
  if (!descriptors) return false;
  bool found = false;
  for (const struct dirent64 *entry; !found && (entry = readdir64(descriptors));) {
    char target[64] = "";
    found = readlinkat(dirfd(descriptors), entry->d_name, target, sizeof target - 1) > 0 && strstr(target, name);
  }
  closedir(descriptors);
  return found;
}

/* The kernel forgets the speed, but not the mode, at the last close. We notice that close at the next open. */
void spi_open(const PiPath *path, Device *device) {
  device->number = strcmp(path->name, "/dev/spidev0.1") == 0;
  SpiSettings *settings = link_spi(device->number);
  size_t kept = 0, room = sizeof settings->users / sizeof *settings->users;
  bool in_use = has_open(getpid(), path->name);
  for (size_t i = 0; i < room; i++) {
    pid_t user = settings->users[i];
    settings->users[i] = 0;
    if (user && user != getpid() && has_open(user, path->name)) settings->users[kept++] = user;
  }
  if (!in_use && kept == 0) settings->hz = 0;
  if (kept < room) settings->users[kept] = getpid();
}

static void select_chip(const Device *device, bool selected) {
  if (link_spi(device->number)->mode & SPI_NO_CS) return;
  link_clocks(MARGIN_US, MHZ);
  link_say("pin CS-0.%u %d", device->number, !selected);
  link_clocks(MARGIN_US, MHZ);
}

static int check_word_size(unsigned bits) {
  if (bits == 0 || bits == 8) return 0;
  return link_note(-EINVAL, "The program asked for SPI words of other than 8 bits. Pack them into bytes instead.");
}

/* The fastest clock that is not above `hz`. The controller divides the core's clock by an even number. */
static uint32_t divided(uint32_t hz) {
  uint32_t divider = (CORE_HZ - 1) / hz + 1;
  divider += divider % 2;
  return CORE_HZ / (divider < MAX_DIVIDER ? divider : MAX_DIVIDER);
}

static void shift(const SpiSettings *settings, const struct spi_ioc_transfer *transfer) {
  static const uint8_t zeros[BUFFER_SIZE];
  uint32_t asked = transfer->speed_hz ? transfer->speed_hz : settings->hz ? settings->hz : DEFAULT_HZ;
  if (asked == DEFAULT_HZ && !settings->hz) {
    link_note(0,
              "The SPI speed was never set, so it is a Pi's default of 125 MHz. Set it after each open, with "
              "max_speed_hz in Python or SPI_IOC_WR_MAX_SPEED_HZ in C.");
  }
  char message[32];
  uint32_t hz = divided(asked);
  snprintf(message, sizeof message, "spi %u %u", hz, settings->mode & (unsigned)SPI_MODE_3);
  link_bytes(message, transfer->tx_buf ? (const uint8_t *)(uintptr_t)transfer->tx_buf : zeros, transfer->len, 8, hz);
  if (transfer->rx_buf) memset((void *)(uintptr_t)transfer->rx_buf, 0, transfer->len);
  link_clocks(transfer->delay_usecs, MHZ);
}

static int refuse_size(void) {
  return link_note(-EMSGSIZE,
                   "spidev takes 4096 bytes in one call, and rounds each transfer up to a multiple of 128. Send the "
                   "data in several calls.");
}

static int send_message(const Device *device, const struct spi_ioc_transfer *transfers, size_t count) {
  uint32_t total = 0, out = 0, in = 0;
  for (const struct spi_ioc_transfer *transfer = transfers; transfer < transfers + count; transfer++) {
    total += transfer->len;
    uint32_t padded = (transfer->len + DMA_ALIGNMENT - 1) / DMA_ALIGNMENT * DMA_ALIGNMENT;
    if (transfer->tx_buf) out += padded;
    if (transfer->rx_buf) in += padded;
    if (transfer->len > BUFFER_SIZE || out > BUFFER_SIZE || in > BUFFER_SIZE) return refuse_size();
    if (check_word_size(transfer->bits_per_word) < 0) return -EINVAL;
  }
  bool selected = false;
  for (size_t i = 0; i < count; i++) {
    if (!selected) select_chip(device, true);
    shift(link_spi(device->number), &transfers[i]);
    bool last = i + 1 == count;
    selected = last == !!transfers[i].cs_change; /* on the last transfer, cs_change means "stay selected" */
    if (!selected) select_chip(device, false);
    if (!selected && !last) link_clocks(CS_CHANGE_US, MHZ);
  }
  return (int)total;
}

ssize_t spi_transfer(const Device *device, const void *out, void *in, size_t count) {
  if (count > BUFFER_SIZE) return refuse_size();
  struct spi_ioc_transfer transfer = {.tx_buf = (uintptr_t)out, .rx_buf = (uintptr_t)in, .len = (uint32_t)count};
  return send_message(device, &transfer, 1);
}

/* The Pi's chip selects are GPIO lines, so the kernel accepts SPI_CS_HIGH and leaves their polarity alone. */
static int set_mode(SpiSettings *settings, uint32_t mode) {
  if (mode & ~(uint32_t)MODE_BITS) {
    return link_note(-EINVAL, "A Pi's SPI has no LSB-first, loopback or ready mode. Use mode 0, high bit first.");
  }
  if (mode & SPI_CS_HIGH)
    link_note(0, "A Pi ignores SPI_CS_HIGH. Leave it out: the display is selected by a low level.");
  settings->mode = mode & ~(uint32_t)SPI_CS_HIGH;
  return 0;
}

int spi_ioctl(const Device *device, unsigned request, void *argument) {
  SpiSettings *settings = link_spi(device->number);
  uint8_t *byte = argument;
  uint32_t *word = argument;
  switch (request) {
    case SPI_IOC_RD_MODE:
      *byte = (uint8_t)settings->mode;
      return 0;
    case SPI_IOC_RD_MODE32:
      *word = settings->mode;
      return 0;
    case SPI_IOC_RD_LSB_FIRST:
      *byte = 0;
      return 0;
    case SPI_IOC_RD_BITS_PER_WORD:
      *byte = 8;
      return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ:
      *word = settings->hz ? settings->hz : DEFAULT_HZ;
      return 0;
    case SPI_IOC_WR_MODE:
      return set_mode(settings, *byte);
    case SPI_IOC_WR_MODE32:
      return set_mode(settings, *word);
    case SPI_IOC_WR_LSB_FIRST:
      return set_mode(settings, settings->mode | (*byte ? SPI_LSB_FIRST : 0));
    case SPI_IOC_WR_BITS_PER_WORD:
      return check_word_size(*byte);
    case SPI_IOC_WR_MAX_SPEED_HZ:
      if (!*word) return -EINVAL;
      settings->hz = *word;
      return 0;
    default:
      if ((request & ~IOCSIZE_MASK) != SPI_IOC_MESSAGE(0)) return -ENOTTY;
      if (_IOC_SIZE(request) % sizeof(struct spi_ioc_transfer)) return -EINVAL;
      return send_message(device, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
  }
}
