/* /dev/i2c-1. As in the Pi's driver, the flags for 10-bit addresses and for a length that is read do nothing. */
#include "bridge.h"

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

enum { DEFAULT_HZ = 100000, MAX_HZ = 10000000, MAX_LENGTH = 8192, ADDRESSES = 128, CLOCKS_PER_BYTE = 9 };

static uint32_t bus_hz(void) {
  const char *setting = getenv("OLEDEMU_I2C_HZ");
  long hz = setting ? strtol(setting, NULL, 10) : 0;
  return hz > 0 && hz <= MAX_HZ ? (uint32_t)hz : DEFAULT_HZ;
}

static bool acknowledges(unsigned address) {
  static char answers[ADDRESSES];
  if (!answers[address]) {
    link_say("ack? %02X", address);
    answers[address] = *link_answer();
  }
  return answers[address] == 'y';
}

static void receive(const struct i2c_msg *message, uint32_t hz) {
  for (unsigned i = 0; i < message->len; i++) {
    link_say("read?");
    message->buf[i] = (uint8_t)strtoul(link_answer(), NULL, 16);
    link_bytes("i2c", &message->buf[i], 1, CLOCKS_PER_BYTE, hz);
  }
}

static uint8_t address_byte(const struct i2c_msg *message) {
  return (uint8_t)(message->addr << 1 | !!(message->flags & I2C_M_RD));
}

/* One transaction: a START for each message, and one STOP. */
static int transact(const struct i2c_msg *messages, unsigned count) {
  uint32_t hz = bus_hz();
  int result = 0;
  for (unsigned i = 0; i < count && result == 0; i++) {
    struct i2c_msg message = messages[i];
    bool reading = message.flags & I2C_M_RD, present = acknowledges(message.addr % ADDRESSES);
    uint8_t address = address_byte(&message);
    link_say("start %u", hz);
    link_clocks(1, hz);
    link_bytes("i2c", &address, 1, CLOCKS_PER_BYTE, hz);
    if (!present) {
      result = -EREMOTEIO;
    } else if (reading) {
      if (message.flags & I2C_M_RECV_LEN) message.len = message.buf[0];
      receive(&message, hz);
    } else {
      link_bytes("i2c", message.buf, message.len, CLOCKS_PER_BYTE, hz);
    }
  }
  link_say("stop");
  link_clocks(1, hz);
  return result;
}

ssize_t i2c_transfer(const Device *device, bool reading, void *bytes, size_t count) {
  struct i2c_msg message = {device->address, reading ? I2C_M_RD : 0, count < MAX_LENGTH ? count : MAX_LENGTH, bytes};
  int result = transact(&message, 1);
  return result < 0 ? result : message.len;
}

static int combined(const struct i2c_rdwr_ioctl_data *call) {
  if (!call->msgs || call->nmsgs == 0 || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS) return -EINVAL;
  for (const struct i2c_msg *message = call->msgs; message < call->msgs + call->nmsgs; message++) {
    if (message->len > MAX_LENGTH) return -EINVAL;
    if (message->len && !message->buf) return -EFAULT;
    if (message->flags & I2C_M_RECV_LEN && (!(message->flags & I2C_M_RD) || !message->len || !message->buf[0] ||
                                            message->len < message->buf[0] + I2C_SMBUS_BLOCK_MAX)) {
      return -EINVAL;
    }
    if (message->flags & I2C_M_RD && message + 1 < call->msgs + call->nmsgs) {
      return link_note(-EOPNOTSUPP,
                       "A Pi takes a read only as the last message of I2C_RDWR. Split the call after each read.");
    }
  }
  int result = transact(call->msgs, call->nmsgs);
  return result < 0 ? result : (int)call->nmsgs;
}

/* SMBus's packet error code: a CRC-8 with the polynomial 07, of addresses and bytes. */
static uint8_t checksum(const struct i2c_msg *messages, unsigned count) {
  uint8_t sum = 0;
  for (const struct i2c_msg *message = messages; message < messages + count; message++) {
    for (int i = -1; i < message->len; i++) {
      sum ^= i < 0 ? address_byte(message) : message->buf[i];
      for (int bit = 0; bit < 8; bit++) sum = (uint8_t)(sum << 1 ^ (sum & 0x80 ? 0x07 : 0));
    }
  }
  return sum;
}

/* A transaction that may end in a checksum, for which its last message must have room. */
static int transact_checked(struct i2c_msg *messages, unsigned count, bool checked) {
  if (!checked) return transact(messages, count);
  link_note(0, "SMBus checksums (PEC) are on, and the display knows nothing of them. Turn I2C_PEC off for it.");
  struct i2c_msg *last = &messages[count - 1];
  last->buf[last->len] = checksum(messages, count); /* a read overwrites it */
  last->len++;
  int result = transact(messages, count);
  return result == 0 && checksum(messages, count) != 0 ? -EBADMSG : result;
}

/* The command byte and perhaps data, then perhaps a repeated START and an answer. Words are low byte first, like us. */
static int smbus(const Device *device, const struct i2c_smbus_ioctl_data *call) {
  if (call->read_write > I2C_SMBUS_READ || call->size > I2C_SMBUS_I2C_BLOCK_DATA) return -EINVAL;
  bool reading = call->read_write == I2C_SMBUS_READ, checked = device->checksums, counted = false;
  uint8_t out[3 + I2C_SMBUS_BLOCK_MAX] = {call->command}, in[2 + I2C_SMBUS_BLOCK_MAX] = {0};
  struct i2c_msg messages[] = {{device->address, 0, 1, out}, {device->address, I2C_M_RD, 1, in}};
  if (call->size == I2C_SMBUS_QUICK) return (int)i2c_transfer(device, reading, out, 0);
  if (call->size == I2C_SMBUS_BYTE && !reading) return transact_checked(messages, 1, checked);
  if (!call->data) return -EINVAL;

  bool both = call->size == I2C_SMBUS_PROC_CALL || call->size == I2C_SMBUS_BLOCK_PROC_CALL, writing = both || !reading;
  uint8_t *data = call->data->block;
  unsigned length = 1;
  switch (call->size) {
    case I2C_SMBUS_BYTE:
    case I2C_SMBUS_BYTE_DATA:
      break;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL:
      length = 2;
      break;
    case I2C_SMBUS_BLOCK_DATA:
    case I2C_SMBUS_BLOCK_PROC_CALL:
      counted = true;
      length += writing ? *data : 0;
      break;
    default: /* an I2C block, whose length stays off the bus */
      if (reading && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN) *data = I2C_SMBUS_BLOCK_MAX;
      length = *data++;
      checked = false;
  }
  if (length - counted > I2C_SMBUS_BLOCK_MAX) {
    return link_note(-EINVAL, "An SMBus block holds 32 bytes at most. Send the data in parts, or with a plain write.");
  }
  if (writing) {
    memcpy(out + 1, data, length);
    messages[0].len += length;
  }
  if (!reading && !both) return transact_checked(messages, 1, checked);
  messages[1].len = counted ? 1 : length;
  bool has_command = call->size != I2C_SMBUS_BYTE;
  int result = transact_checked(messages + !has_command, 1 + has_command, checked);
  if (result == 0 && counted && *in > I2C_SMBUS_BLOCK_MAX) return -EPROTO;
  if (result == 0) memcpy(data, in, counted ? 1u + *in : length);
  return result;
}

int i2c_ioctl(int fd, Device *device, unsigned request, void *argument) {
  switch (request) {
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
      if ((uintptr_t)argument >= ADDRESSES) return -EINVAL;
      device->address = (uint16_t)(uintptr_t)argument;
      return device_save(fd, device);
    case I2C_FUNCS:
      if (!argument) return -EFAULT;
      *(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
      return 0;
    case I2C_RDWR:
      return argument ? combined(argument) : -EFAULT;
    case I2C_SMBUS:
      return argument ? smbus(device, argument) : -EFAULT;
    case I2C_PEC:
      device->checksums = argument != NULL;
      return device_save(fd, device);
    case I2C_TENBIT:
    case I2C_RETRIES:
    case I2C_TIMEOUT:
      return 0;
    default:
      return -ENOTTY;
  }
}
