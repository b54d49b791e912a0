// Prints what Arduino's functions give. It waits for a button on pin 2, and watches one on pin 4.
#include <EEPROM.h>
#include <avr/pgmspace.h>

const char ONE[] PROGMEM = "one";
const char *const NAMES[] PROGMEM = {ONE};
const uint16_t WORDS[] PROGMEM = {0x1234};
int y1, index;
bool wasInterrupted;

template <class... Values>
void show(const char *name, Values... values) {
  Serial.print(name);
  ((Serial.print(' '), Serial.print(values)), ...);
  Serial.print('\n');
}

void setup() {
  Serial.begin(115200);
  String text = F("  Hello, ");
  text += 42;
  text = text + '!' + 1.5 + " ";
  text.trim();
  show("joined", text, text.length(), text.indexOf("l"), text.lastIndexOf('l'), text.substring(7).toInt());
  text.replace("l", "LL");
  text.remove(8);
  show("edited", text, text == "HeLLLLo,", text.endsWith("o,"), "<" + String(255, HEX));
  char digits[12];
  show("numbers", String(-1, HEX), String(2.5, 0), -7L, uint8_t{200}, dtostrf(3.14159, 6, 2, digits));
  Serial.println(255, HEX);
  show("flash", (const char *)pgm_read_word(&NAMES[0]), pgm_read_word(WORDS), B00000101, B11);
  show("maths", map(5, 0, 10, 100, 0), constrain(12, 0, 9), min(3, 4L), abs(-2.5), word(1, 2), y1 + index);
  char letters[] = "abcd";
  memcpy(letters, letters + 1, strlen(letters));
  show("moved", letters);
  EEPROM.put(1, 1.25f);
  float stored;
  show("eeprom", EEPROM.read(0), EEPROM.get(1, stored));
  printf("printf \033[2J \xFF \xC3\xA9\n");

  unsigned long start = millis();
  delay(250);
  show("delay", (millis() - start + 1) / 10);
  pinMode(4, INPUT_PULLDOWN);
  show("pulse", digitalRead(4), (pulseIn(4, HIGH) + 500) / 1000);
  pinMode(2, INPUT_PULLUP);
  attachInterrupt(
      digitalPinToInterrupt(2), [] { wasInterrupted = true; }, FALLING);
  while (!wasInterrupted) {
  }
  show("interrupt", millis(), digitalRead(2));
  Serial.print("unfinished");
}

void loop() {}
