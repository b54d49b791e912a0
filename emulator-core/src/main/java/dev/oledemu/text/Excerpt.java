package dev.oledemu.text;

/** Makes a user's text safe to repeat: it stays on one line and cannot steer a terminal. */
public final class Excerpt {
  private static final int MAX_QUOTED = 40;

  private Excerpt() {}

  /** The start of the text in single quotes, for a message. */
  public static String quoted(CharSequence text) {
    return text.length() > MAX_QUOTED
        ? "'" + printable(text.subSequence(0, MAX_QUOTED)) + "...'"
        : "'" + printable(text) + "'";
  }

  /** The text with a question mark for each control character or line break. */
  public static String printable(CharSequence text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      int type = Character.getType(safe.charAt(i));
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        safe.setCharAt(i, '?');
      }
    }
    return safe.toString();
  }
}
