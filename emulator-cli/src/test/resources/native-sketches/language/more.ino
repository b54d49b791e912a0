#include "Helper.h"

int inSecondTab() { return fromC(); }
