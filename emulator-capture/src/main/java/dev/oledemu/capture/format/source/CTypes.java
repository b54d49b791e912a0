package dev.oledemu.capture.format.source;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What the name of a C type says about its values. */
final class CTypes {
  private static final Set<String> UNSIGNED_BYTES =
      Vocabulary.words("uint8_t u8 U8 uint8 byte BYTE uchar uc u_char INT8U UINT8 u8_t");
  private static final Set<String> SHORTS =
      Vocabulary.words("uint16_t u16 uint16 int16_t short word");
  private static final Set<String> OTHERS =
      Vocabulary.words(
          "void char int long unsigned signed const static volatile float double bool u32 uint auto"
              + " struct enum inline extern constexpr PROGMEM");

  private CTypes() {}

  static boolean isType(String name) {
    return UNSIGNED_BYTES.contains(name)
        || SHORTS.contains(name)
        || OTHERS.contains(name)
        || name.endsWith("_t");
  }

  static boolean isUnsignedByte(List<String> type) {
    return !Collections.disjoint(UNSIGNED_BYTES, type)
        || (type.contains("unsigned") && type.contains("char"));
  }

  static int width(List<String> type) {
    if (isUnsignedByte(type) || type.contains("char") || type.contains("int8_t")) {
      return 1;
    }
    return Collections.disjoint(SHORTS, type) ? 4 : 2;
  }
}
