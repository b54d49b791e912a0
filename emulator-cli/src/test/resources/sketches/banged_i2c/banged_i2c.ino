// Draws over I2C made of two open-drain pins, but only if the display acknowledges.
#include <Picture.h>

const uint8_t SDA_PIN = 5;
const uint8_t SCL_PIN = 6;
const uint8_t ADDRESS = 0x3C;

// The PORT bit stays 0, so an output pulls the line low and an input lets it rise.
void setLine(uint8_t pin, bool high) {
  pinMode(pin, high ? INPUT : OUTPUT);
}

void start() {
  setLine(SDA_PIN, LOW);
  setLine(SCL_PIN, LOW);
}

void stop() {
  setLine(SDA_PIN, LOW);
  setLine(SCL_PIN, HIGH);
  setLine(SDA_PIN, HIGH);
}

// Returns the level that SDA had while SCL was high.
bool clockBit(bool high) {
  setLine(SDA_PIN, high);
  setLine(SCL_PIN, HIGH);
  bool level = digitalRead(SDA_PIN);
  setLine(SCL_PIN, LOW);
  return level;
}

// Returns whether the byte was acknowledged.
bool writeByte(uint8_t value) {
  for (uint8_t mask = 0x80; mask != 0; mask >>= 1) {
    clockBit(value & mask);
  }
  return clockBit(HIGH) == LOW;
}

void send(bool isData, const uint8_t *bytes, uint8_t count) {
  start();
  bool acknowledged = writeByte(ADDRESS << 1) && writeByte(isData ? 0x40 : 0x00);
  for (uint8_t i = 0; acknowledged && i < count; i++) {
    acknowledged = writeByte(bytes[i]);
  }
  stop();
}

void setup() {
  delay(10);
  showPicture(send);
}

void loop() {}
