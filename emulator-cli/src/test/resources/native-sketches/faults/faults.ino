// Draws its picture, and then makes the mistake of the button that is pressed at power-on.
#include <OverWire.h>
#include <Picture.h>
#include <SPI.h>

uint8_t logo[10];
uint8_t neighbour[10];
struct {
  int scores[4];
  int lives;
} game;
int zero;

int recurse(int depth) { return recurse(depth + 1) + 1; }

void makeMistake(int button) {
  char label[4];
  if (button == 2) logo[zero + 10] = 1;
  if (button == 3) sprintf(label, "%d", zero + 12345);
  if (button == 4) sendOverWire<0x3C>(true, logo, 11);
  if (button == 5) game.scores[zero + 4] = 1;
  if (button == 6) *(volatile int *)(intptr_t)zero = 1;
  if (button == 7) recurse(0);
  while (button == 8) {
  }
  if (button == 9) {
    digitalWrite(12, HIGH);
    digitalWrite(12, LOW);
    SPI.transfer(0);
    SPI.begin();  // makes SS an output
    digitalWrite(SS, LOW);
    digitalWrite(SS, HIGH);
    Wire1.endTransmission();
    // The last of these 33 bytes would invert the picture. The rest are NOPs.
    Wire.beginTransmission(0x3C);
    for (int i = 0; i < 33; i++) Wire.write(i == 0 ? 0x00 : i < 32 ? 0xE3 : 0xA7);
    Wire.endTransmission();
    while (malloc(1 << 24)) delay(10);
  }
}

void setup() {
  int button = 2;
  while (button < 10 && digitalRead(button) == HIGH) button++;
  Wire.begin();
  showPicture(sendOverWire<0x3C>);
  delay(200);
  makeMistake(button);
}

void loop() {}
