// Prints what the timers, the ADC and the EEPROM give, then exits. It has no display.
#include <EEPROM.h>

volatile uint8_t ticks;

ISR(TIMER1_COMPA_vect) {
  ticks++;
}

void report(const char *name, unsigned long value) {
  Serial.print(name);
  Serial.print(' ');
  Serial.println(value);
}

void tickEvery10Milliseconds() {
  TCCR1B = 0;
  TCCR1A = 0;
  TCNT1 = 0;
  OCR1A = F_CPU / 64 / 100 - 1;
  TCCR1B = _BV(WGM12) | _BV(CS11) | _BV(CS10);
  TIFR1 = _BV(OCF1A);
  TIMSK1 = _BV(OCIE1A);
}

void setup() {
  Serial.begin(115200);
  delay(100);
  unsigned long milliseconds = millis();
  unsigned long microseconds = micros();
  report("millis", milliseconds);
  report("micros", microseconds);

  // On the Mega, the last input needs MUX5.
  report("analog", analogRead(A0 + NUM_ANALOG_INPUTS - 1));

  report("erased", EEPROM.read(E2END));
  EEPROM.write(E2END, 42);
  report("eeprom", EEPROM.read(E2END));

  tickEvery10Milliseconds();
  delay(105);
  report("ticks", ticks);

  Serial.flush();
  exit(0);
}

void loop() {}
