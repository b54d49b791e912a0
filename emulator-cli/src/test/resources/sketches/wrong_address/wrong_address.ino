// Gives Wire the 8-bit address that modules have printed on them. It wants the 7-bit one, 0x3C.
#include <OverWire.h>
#include <Picture.h>

void setup() {
  Wire.begin();
  Wire.setClock(400000);
  delay(10);
  showPicture(sendOverWire<0x78>);
}

void loop() {}
