// Uses its functions before it defines them, in the ways that sketches do. void decoy() {
const char *decoy = "void decoy() { \" {";
const char brace = '{';
void (*const table[])() = {first, second};
int byHand(int value = 6);

struct Ball {
  int size;
  void draw();
};

void setup() {
  for (auto entry : table) entry();
  Ball ball = {3};
  draw(ball);
  Serial.println(withDefaults(1));
  Serial.println(twice(2.25));
  Serial.println(byHand());
  Serial.println(overloaded(1));
  Serial.println(board());
  Serial.println(inSecondTab());
  Serial.println(__LINE__);
  Serial.println(lateType());
}

void first() { Serial.println("first"); }
static void __attribute__((noinline)) second() { Serial.println("second"); }
void Ball::draw() { Serial.println(size); }
void draw(Ball &ball) { ball.draw(); }
int byHand(int value) { return value; }
int overloaded(int value) { return overloaded(value, 6); }
int overloaded(int a, int b) { return a + b; }

int withDefaults(int a, int b = max(2, 3),  // the default has a comma
                 const char *text = ",)") {
  return a + b + strlen(text);
}

template <typename Number>
Number twice(Number value) {
  return 2 * value;
}

#if defined(ESP32)
const char *board() {
#else
NoSuchType board() {
#endif
  return "esp32";
}

struct Late {
  Late() : value{8} {}
  int value;
};

int lateType() { return valueOf(Late()); }
int valueOf(Late late) { return late.value; }

void loop() {}
