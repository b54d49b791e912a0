/* /dev/i2c-N. Not emulated: 10-bit addresses, packet error checking, and the flags that bend the protocol. */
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

static int receive(struct i2c_msg *message, uint32_t hz) {
  for (unsigned i = 0; i < message->len; i++) {
    link_say("read?");
    message->buf[i] = (uint8_t)strtoul(link_answer(), NULL, 16);
    link_bytes("i2c", &message->buf[i], 1, CLOCKS_PER_BYTE, hz);
    if (i == 0 && message->flags & I2C_M_RECV_LEN) {
      if (message->buf[0] == 0 || message->buf[0] > I2C_SMBUS_BLOCK_MAX) return -EPROTO;
      message->len += message->buf[0];
    }
  }
  return 0;
}

/* One transaction: a START for each message, and one STOP. */
static int transact(const struct i2c_msg *messages, unsigned count) {
  uint32_t hz = bus_hz();
  int result = 0;
  for (unsigned i = 0; i < count && result == 0; i++) {
    struct i2c_msg message = messages[i];
    bool reading = message.flags & I2C_M_RD, present = acknowledges(message.addr % ADDRESSES);
    uint8_t address = (uint8_t)(message.addr << 1 | reading);
    link_say("start %u", hz);
    link_clocks(1, hz);
    link_bytes("i2c", &address, 1, CLOCKS_PER_BYTE, hz);
    if (!present) {
      result = -EREMOTEIO;
    } else if (reading) {
      if (message.flags & I2C_M_RECV_LEN) message.len = message.buf[0];
      result = receive(&message, hz);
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
    if (message->flags & I2C_M_TEN) return -EOPNOTSUPP;
    if (message->flags & I2C_M_RECV_LEN && (!(message->flags & I2C_M_RD) || !message->len || !message->buf[0] ||
                                            message->len < message->buf[0] + I2C_SMBUS_BLOCK_MAX)) {
      return -EINVAL;
    }
  }
  int result = transact(call->msgs, call->nmsgs);
  return result < 0 ? result : (int)call->nmsgs;
}

/* The command byte and perhaps data, then perhaps a repeated START and an answer. Words are low byte first, like us. */
static int smbus(const Device *device, const struct i2c_smbus_ioctl_data *call) {
  if (call->read_write > I2C_SMBUS_READ || call->size > I2C_SMBUS_I2C_BLOCK_DATA) return -EINVAL;
  bool reading = call->read_write == I2C_SMBUS_READ;
  uint8_t out[2 + I2C_SMBUS_BLOCK_MAX] = {call->command};
  if (call->size == I2C_SMBUS_QUICK) return (int)i2c_transfer(device, reading, out, 0);
  if (call->size == I2C_SMBUS_BYTE && !reading) return transact(&(struct i2c_msg){device->address, 0, 1, out}, 1);
  if (!call->data) return -EINVAL;

  bool both = call->size == I2C_SMBUS_PROC_CALL || call->size == I2C_SMBUS_BLOCK_PROC_CALL, writing = both || !reading;
  uint8_t *block = call->data->block;
  struct i2c_msg messages[] = {{device->address, 0, 1, out}, {device->address, I2C_M_RD, 1, block}};
  struct i2c_msg *data = &messages[1];
  switch (call->size) {
    case I2C_SMBUS_BYTE:
      return transact(data, 1);
    case I2C_SMBUS_BYTE_DATA:
      break;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL:
      data->len = 2;
      break;
    case I2C_SMBUS_BLOCK_DATA:
    case I2C_SMBUS_BLOCK_PROC_CALL:
      if (writing && block[0] > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
      data->len = 1 + block[0];
      data->flags |= I2C_M_RECV_LEN;
      break;
    default: /* an I2C block, whose length stays off the bus */
      if (reading && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN) block[0] = I2C_SMBUS_BLOCK_MAX;
      if (block[0] > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
      data->len = block[0];
      data->buf++;
  }
  if (writing) {
    memcpy(out + 1, data->buf, data->len);
    messages[0].len += data->len;
  }
  if (!reading && !both) return transact(messages, 1);
  if (data->flags & I2C_M_RECV_LEN) block[0] = 1;
  return transact(messages, 2);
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
      *(unsigned long *)argument = I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_PEC) |
                                   I2C_FUNC_SMBUS_READ_BLOCK_DATA | I2C_FUNC_SMBUS_BLOCK_PROC_CALL;
      return 0;
    case I2C_RDWR:
      return argument ? combined(argument) : -EFAULT;
    case I2C_SMBUS:
      return argument ? smbus(device, argument) : -EFAULT;
    case I2C_TENBIT:
    case I2C_PEC:
      return argument ? -EOPNOTSUPP : 0;
    case I2C_RETRIES:
    case I2C_TIMEOUT:
      return 0;
    default:
      return -ENOTTY;
  }
}
