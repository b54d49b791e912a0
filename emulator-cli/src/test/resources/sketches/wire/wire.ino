// Scans the I2C bus, reads the status byte, then draws at 400 kHz.
#include <OverWire.h>
#include <Picture.h>

const uint8_t ADDRESS = 0x3C;

void scan() {
  for (uint8_t address = 0x08; address < 0x78; address++) {
    Wire.beginTransmission(address);
    if (Wire.endTransmission() == 0) {
      Serial.print("found ");
      Serial.println(address, HEX);
    }
  }
}

void printStatus() {
  Wire.requestFrom(ADDRESS, uint8_t{1});
  Serial.print("status ");
  Serial.println(Wire.read(), HEX);
}

void setup() {
  Serial.begin(115200);
  Wire.begin();
  Wire.setClock(400000);
  delay(10);
  scan();
  printStatus();
  showPicture(sendOverWire<ADDRESS>);
}

void loop() {}
