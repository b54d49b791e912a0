// Flash is ordinary memory here.
#pragma once

#include <stdint.h>
#include <string.h>

#define PROGMEM
#define PGM_P const char *
#define PSTR(text) (text)

#ifdef __cplusplus
extern "C++" {
template <class Value>
Value oledemu_read_flash(const volatile void *address) {
  return *static_cast<const Value *>(const_cast<const void *>(address));
}

// A board's pointer fits a word or a dword. An entry in a table of pointers must be read whole here.
template <class Value, class Target>
uintptr_t oledemu_read_flash(Target *const *address) {
  return reinterpret_cast<uintptr_t>(*address);
}
}
#define pgm_read_word(address) oledemu_read_flash<uint16_t>(address)
#define pgm_read_dword(address) oledemu_read_flash<uint32_t>(address)
#else
#define pgm_read_word(address) (*(const uint16_t *)(address))
#define pgm_read_dword(address) (*(const uint32_t *)(address))
#endif

#define pgm_read_byte(address) (*(const uint8_t *)(address))
#define pgm_read_float(address) (*(const float *)(address))
#define pgm_read_ptr(address) (*(void *const *)(address))
#define pgm_read_byte_near pgm_read_byte
#define pgm_read_word_near pgm_read_word
#define pgm_read_dword_near pgm_read_dword
#define pgm_read_float_near pgm_read_float
#define pgm_read_ptr_near pgm_read_ptr
#define pgm_read_byte_far pgm_read_byte
#define pgm_read_word_far pgm_read_word

#define memcmp_P memcmp
#define memcpy_P memcpy
#define printf_P printf
#define snprintf_P snprintf
#define sprintf_P sprintf
#define strcasecmp_P strcasecmp
#define strcat_P strcat
#define strchr_P strchr
#define strcmp_P strcmp
#define strcpy_P strcpy
#define strlen_P strlen
#define strncat_P strncat
#define strncmp_P strncmp
#define strncpy_P strncpy
#define strstr_P strstr
#define vsnprintf_P vsnprintf
