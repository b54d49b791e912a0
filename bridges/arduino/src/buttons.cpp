// The presses of buttons, from the file that bridges/README.md defines.
#include "bridge.h"

namespace oledemu {
namespace {

struct Press {
  int pin;
  int64_t from_ns, until_ns;
  const Press *next;
};

const Press *presses;

}  // namespace

// Takes the presses that have been added since the last call.
void read_buttons() {
  static FILE *file = getenv("OLEDEMU_BUTTONS") ? fopen(getenv("OLEDEMU_BUTTONS"), "r") : nullptr;
  if (!file) return;
  char line[80];
  while (fgets(line, sizeof line, file)) {
    if (!strchr(line, '\n')) {  // it is still being written
      fseek(file, -static_cast<long>(strlen(line)), SEEK_CUR);
      break;
    }
    Press press = {0, 0, 0, presses};
    if (sscanf(line, "%d %" SCNd64 " %" SCNd64, &press.pin, &press.from_ns, &press.until_ns) == 3) {
      presses = new Press(press);
    }
  }
  clearerr(file);
}

bool is_pressed(int pin) {
  for (const Press *press = presses; press; press = press->next) {
    if (press->pin == pin && press->from_ns <= now_ns && now_ns < press->until_ns) return true;
  }
  return false;
}

int64_t next_button_change() {
  int64_t next_ns = NEVER;
  for (const Press *press = presses; press; press = press->next) {
    if (press->until_ns > now_ns) next_ns = min(next_ns, press->from_ns > now_ns ? press->from_ns : press->until_ns);
  }
  return next_ns;
}

}  // namespace oledemu
