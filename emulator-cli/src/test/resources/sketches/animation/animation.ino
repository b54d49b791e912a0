// Draws the picture and its inverse in turn, for ever.
#include <OverSpi.h>

void setup() {
  beginSpi();
  showPicture(sendOverSpi);
}

void loop() {
  static bool inverse = false;
  delay(30);
  inverse = !inverse;
  drawPicture(sendOverSpi, inverse);
}
