#define PUT(b) Wire.write(b)
enum { OFF = 0xAE, ON };
const uint8_t table[2][2] = {{OFF, 3}, {ON}};
void put(uint8_t c) { Wire.beginTransmission(0x3C); PUT(0); PUT(c); Wire.endTransmission(); }
void setup() {
  digitalWrite(RST, LOW); delay(1); digitalWrite(RST, HIGH);
  for (int i = 0; i < sizeof(table[0]); i++) put(table[i][0]);
#ifdef X
  OLED_WR_Byte(0xA1, 0);
#endif
  switch (ON) { case 1: break; default: oled_data(x ? 1 : 2); }
}
