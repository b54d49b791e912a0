/* /dev/spidevX.Y. Words have 8 bits, and MISO reads 0. Settings belong to the open file, not to the device. */
#include "bridge.h"

#include <linux/spi/spidev.h>

enum { BUFFER_SIZE = 4096, MIN_HZ = 4000, MAX_HZ = 125000000 }; /* as on a Pi */
enum { MHZ = 1000000, MARGIN_US = 1, CS_CHANGE_US = 10 };
enum { MODE_BITS = SPI_MODE_3 | SPI_CS_HIGH | SPI_LSB_FIRST | SPI_3WIRE | SPI_NO_CS };

static void select_chip(const Device *device, bool selected) {
  if (device->mode & SPI_NO_CS) return;
  link_clocks(MARGIN_US, MHZ);
  link_say("pin CS-%d.%d %d", device->numbers[0], device->numbers[1], selected == !!(device->mode & SPI_CS_HIGH));
  link_clocks(MARGIN_US, MHZ);
}

static int check_word_size(unsigned bits) {
  if (bits == 0 || bits == 8) return 0;
  link_note_once(NOTE_WORD_SIZE, "The program asked for SPI words of other than 8 bits. Pack them into bytes instead.");
  return -EINVAL;
}

static uint8_t reversed(uint8_t byte) {
  uint8_t result = 0;
  for (int bit = 0; bit < 8; bit++) result = (uint8_t)(result << 1 | (byte >> bit & 1));
  return result;
}

static void shift(const Device *device, const struct spi_ioc_transfer *transfer) {
  static uint8_t bytes[BUFFER_SIZE];
  const uint8_t *out = (const uint8_t *)(uintptr_t)transfer->tx_buf;
  uint32_t hz = transfer->speed_hz ? transfer->speed_hz : device->hz;
  hz = hz < MIN_HZ ? MIN_HZ : hz > MAX_HZ ? MAX_HZ : hz;
  for (uint32_t i = 0; i < transfer->len; i++) {
    bytes[i] = !out ? 0 : device->mode & SPI_LSB_FIRST ? reversed(out[i]) : out[i];
  }
  char message[32];
  snprintf(message, sizeof message, "spi %u %u", hz, device->mode & (unsigned)SPI_MODE_3);
  link_bytes(message, bytes, transfer->len, 8, hz);
  if (transfer->rx_buf) memset((void *)(uintptr_t)transfer->rx_buf, 0, transfer->len);
  link_clocks(transfer->delay_usecs, MHZ);
}

static int send_message(const Device *device, const struct spi_ioc_transfer *transfers, size_t count) {
  uint32_t total = 0, out = 0, in = 0;
  for (const struct spi_ioc_transfer *transfer = transfers; transfer < transfers + count; transfer++) {
    total += transfer->len;
    if (transfer->tx_buf) out += transfer->len;
    if (transfer->rx_buf) in += transfer->len;
    if (transfer->len > BUFFER_SIZE || out > BUFFER_SIZE || in > BUFFER_SIZE) return -EMSGSIZE;
    if (check_word_size(transfer->bits_per_word) < 0) return -EINVAL;
  }
  bool selected = false;
  for (size_t i = 0; i < count; i++) {
    if (!selected) select_chip(device, true);
    shift(device, &transfers[i]);
    bool last = i + 1 == count;
    selected = last == !!transfers[i].cs_change; /* on the last transfer, cs_change means "stay selected" */
    if (!selected) select_chip(device, false);
    if (!selected && !last) link_clocks(CS_CHANGE_US, MHZ);
  }
  return (int)total;
}

ssize_t spi_transfer(const Device *device, const void *out, void *in, size_t count) {
  if (count > BUFFER_SIZE) return -EMSGSIZE;
  struct spi_ioc_transfer transfer = {.tx_buf = (uintptr_t)out, .rx_buf = (uintptr_t)in, .len = (uint32_t)count};
  return send_message(device, &transfer, 1);
}

static int set_mode(int fd, Device *device, uint32_t mode) {
  if (mode & ~(uint32_t)MODE_BITS) return -EINVAL;
  bool inverted = (mode ^ device->mode) & SPI_CS_HIGH;
  device->mode = mode;
  if (inverted) select_chip(device, false);
  return device_save(fd, device);
}

int spi_ioctl(int fd, Device *device, unsigned request, void *argument) {
  uint8_t *byte = argument;
  uint32_t *word = argument;
  switch (request) {
    case SPI_IOC_RD_MODE:
      *byte = (uint8_t)device->mode;
      return 0;
    case SPI_IOC_RD_MODE32:
      *word = device->mode;
      return 0;
    case SPI_IOC_RD_LSB_FIRST:
      *byte = !!(device->mode & SPI_LSB_FIRST);
      return 0;
    case SPI_IOC_RD_BITS_PER_WORD:
      *byte = 8;
      return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ:
      *word = device->hz;
      return 0;
    case SPI_IOC_WR_MODE:
      return set_mode(fd, device, *byte);
    case SPI_IOC_WR_MODE32:
      return set_mode(fd, device, *word);
    case SPI_IOC_WR_LSB_FIRST:
      return set_mode(fd, device, *byte ? device->mode | SPI_LSB_FIRST : device->mode & ~SPI_LSB_FIRST);
    case SPI_IOC_WR_BITS_PER_WORD:
      return check_word_size(*byte);
    case SPI_IOC_WR_MAX_SPEED_HZ:
      device->hz = *word;
      return *word ? device_save(fd, device) : -EINVAL;
    default:
      if ((request & ~IOCSIZE_MASK) != SPI_IOC_MESSAGE(0)) return -ENOTTY;
      if (_IOC_SIZE(request) % sizeof(struct spi_ioc_transfer)) return -EINVAL;
      return send_message(device, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
  }
}
