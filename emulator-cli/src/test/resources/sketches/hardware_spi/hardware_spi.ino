// Draws with the SPI controller, while two pins that are not the display's also move.
#include <OverSpi.h>

const uint8_t BLINK_PIN = 5;
const uint8_t PWM_PIN = 6;

void blink() {
  digitalWrite(BLINK_PIN, !digitalRead(BLINK_PIN));
}

void blinkAndSend(bool isData, const uint8_t *bytes, uint8_t count) {
  blink();
  sendOverSpi(isData, bytes, count);
}

void setup() {
  pinMode(BLINK_PIN, OUTPUT);
  analogWrite(PWM_PIN, 100);
  beginSpi();
  showPicture(blinkAndSend);
}

void loop() {
  blink();
  delay(50);
}
