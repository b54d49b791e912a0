#pragma once

extern "C" int fromC();
