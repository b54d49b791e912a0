// A sunset over the sea, on a 128x64 SSD1306. A button from pin 2 to ground turns day to night and back.
#include <Wire.h>

const uint8_t ADDRESS = 0x3C;
const uint8_t BUTTON_PIN = 2;
const int HORIZON = 40;

bool isNight = false;
bool wasPressed = false;

void setup() {
  static const uint8_t setUp[] = {
      0xAE,        // display off
      0xA8, 0x3F,  // 64 rows
      0x8D, 0x14,  // charge pump on
      0x20, 0x00,  // horizontal addressing
      0xA1, 0xC8,  // upright on the usual module
      0xDA, 0x12,  // alternative COM pins
      0x81, 0xCF,  // contrast
  };
  static const uint8_t displayOn[] = {0xAF};
  Serial.begin(115200);
  pinMode(BUTTON_PIN, INPUT_PULLUP);
  Wire.begin();
  Wire.setClock(400000);
  delay(100);
  send(0x00, setUp, sizeof setUp);
  draw();
  send(0x00, displayOn, sizeof displayOn);
}

void loop() {
  bool isPressed = digitalRead(BUTTON_PIN) == LOW;
  if (isPressed && !wasPressed) {
    isNight = !isNight;
    Serial.println(isNight ? "good night" : "good morning");
    draw();
  }
  wasPressed = isPressed;
  delay(20);
}

// Sends 16 columns at a time, which fits Wire's buffer on every board.
void draw() {
  static const uint8_t wholeScreen[] = {0x21, 0, 127, 0x22, 0, 7};
  send(0x00, wholeScreen, sizeof wholeScreen);
  for (int top = 0; top < 64; top += 8) {
    for (int left = 0; left < 128; left += 16) {
      uint8_t columns[16] = {};
      for (int i = 0; i < 16; i++) {
        for (int row = 0; row < 8; row++) bitWrite(columns[i], row, isLit(left + i, top + row));
      }
      send(0x40, columns, sizeof columns);
    }
  }
}

bool isLit(int x, int y) {
  if (y == HORIZON) return true;
  if (y > HORIZON) return y % 3 == 1 && abs(x - 64) < 70 - y && (x + y * y) % 11 < 8;
  if (isNight)
    return (isInDisc(x - 64, y - 19, 15) && !isInDisc(x - 71, y - 15, 13)) || (x * x + 7 * y * y + x * y) % 149 == 3;
  return isInDisc(x - 64, y - 32, 27) && (y < 22 || y % 5 != 3);
}

bool isInDisc(int x, int y, int radius) { return x * x + y * y < radius * radius; }

// The control byte is 0x00 before commands, and 0x40 before pixels.
void send(uint8_t control, const uint8_t *bytes, size_t count) {
  Wire.beginTransmission(ADDRESS);
  Wire.write(control);
  Wire.write(bytes, count);
  Wire.endTransmission();
}
