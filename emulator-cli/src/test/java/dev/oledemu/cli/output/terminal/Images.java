package dev.oledemu.cli.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** Decodes the images in a terminal's input, as the protocols' documents describe them. */
final class Images {
  private Images() {}

  static List<Frame> in(String output) {
    List<Frame> images = new ArrayList<>();
    StringBuilder chunks = new StringBuilder();
    for (MatchResult chunk : all("\033_G([^;]*m=[01][^;]*);([^\033]*)\033\\\\", output)) {
      assertThat(chunk.group(2).length()).isLessThanOrEqualTo(4096);
      assertThat(chunk.group(1).contains("a=T,f=100")).isEqualTo(chunks.isEmpty());
      chunks.append(chunk.group(2));
      if (chunk.group(1).contains("m=0")) {
        images.add(png(chunks.toString()));
        chunks.setLength(0);
      }
    }
    all("\033]1337;File=inline=1[^:]*:([^\007]*)\007", output)
        .forEach(file -> images.add(png(file.group(1))));
    all("\033P[0-9;]*q\"1;1;(\\d+);(\\d+)([^\033]*)\033\\\\", output)
        .forEach(image -> images.add(sixel(number(image, 1), number(image, 2), image.group(3))));
    return images;
  }

  static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static Frame png(String base64) {
    try {
      BufferedImage image =
          ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(base64)));
      int width = image.getWidth();
      int height = image.getHeight();
      return Frame.of(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Frame sixel(int width, int height, String data) {
    int[] pixels = new int[width * height];
    Map<Integer, Integer> registers = new HashMap<>();
    int colour = 0;
    int x = 0;
    int top = 0;
    for (MatchResult token :
        all("#(\\d+)(?:;2;(\\d+);(\\d+);(\\d+))?|(?:!(\\d+))?([?-~])|[$-]", data)) {
      if (token.group(2) != null) {
        registers.put(
            number(token, 1), level(token, 2) << 16 | level(token, 3) << 8 | level(token, 4));
      } else if (token.group(1) != null) {
        colour = registers.getOrDefault(number(token, 1), -1);
      } else if (token.group(6) != null) {
        int bits = token.group(6).charAt(0) - '?';
        for (int end = x + (token.group(5) == null ? 1 : number(token, 5)); x < end; x++) {
          for (int row = 0; row < 6; row++) {
            if ((bits >> row & 1) != 0) {
              pixels[(top + row) * width + x] = colour;
            }
          }
        }
      } else {
        x = 0;
        top += token.group().equals("-") ? 6 : 0;
      }
    }
    return Frame.of(width, height, pixels);
  }

  private static int level(MatchResult percentages, int group) {
    return Math.round(number(percentages, group) * 2.55f);
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
