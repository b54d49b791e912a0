// Arduino's arithmetic.
#include "bridge.h"

namespace {

uint64_t random_state = 1;

}  // namespace

// A linear congruential generator with Knuth's constants. It is not a board's, but it is the same on every computer.
long random(long limit) {
  random_state = random_state * 6364136223846793005U + 1442695040888963407U;
  return limit == 0 ? 0 : static_cast<long>(random_state >> 33) % limit;
}

long random(long least, long limit) { return least >= limit ? least : least + random(limit - least); }

void randomSeed(unsigned long seed) {
  if (seed != 0) random_state = seed;
}

// An empty range does not crash a board.
long map(long value, long from_low, long from_high, long to_low, long to_high) {
  return from_low == from_high ? to_low : (value - from_low) * (to_high - to_low) / (from_high - from_low) + to_low;
}
