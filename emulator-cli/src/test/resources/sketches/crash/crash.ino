// Draws, then calls into erased flash.
#include <OverWire.h>
#include <Picture.h>

const uint16_t ERASED_BYTE_ADDRESS = 0x7000;

void setup() {
  Wire.begin();
  Wire.setClock(400000);
  delay(10);
  showPicture(sendOverWire<0x3C>);
  reinterpret_cast<void (*)()>(ERASED_BYTE_ADDRESS / 2)();
}

void loop() {}
