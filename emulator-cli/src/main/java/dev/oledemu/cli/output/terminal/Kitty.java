package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import java.util.Base64;

/** Kitty's graphics protocol. Its images lie over the text, and are replaced by number. */
final class Kitty implements ImageProtocol {
  private static final int CHUNK = 4096;

  /** Any number that other programs are unlikely to use: "OLED". */
  private static final int MOVING_IMAGE = 0x4F4C4544;

  @Override
  public String still(Frame image) {
    return transmit("", image);
  }

  /** C=1 keeps the cursor where it is. */
  @Override
  public String moving(Frame image) {
    return transmit("i=" + MOVING_IMAGE + ",p=1,C=1,", image);
  }

  /** An earlier picture that has partly left the screen would stick to the top row. */
  @Override
  public String beforeMargins() {
    return command("a=d,d=Y,y=1,", "");
  }

  @Override
  public String removal() {
    return command("a=d,d=I,i=" + MOVING_IMAGE + ",", "");
  }

  private static String transmit(String keys, Frame image) {
    String png = Base64.getEncoder().encodeToString(image.toPng());
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < png.length(); start += CHUNK) {
      int end = Math.min(png.length(), start + CHUNK);
      String more = end < png.length() ? "m=1," : "m=0,";
      text.append(
          command(start == 0 ? "a=T,f=100," + keys + more : more, png.substring(start, end)));
    }
    return text.toString();
  }

  /** q=2 forbids replies, which would arrive as keys. */
  private static String command(String keys, String payload) {
    return "\033_G" + keys + "q=2;" + payload + "\033\\";
  }
}
