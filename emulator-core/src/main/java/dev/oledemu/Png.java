package dev.oledemu;

import dev.oledemu.model.BadInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads and writes PNG without the temporary files that ImageIO would use by default. */
final class Png {
  static final int MAX_SIDE = 4096;

  private Png() {}

  /** A decoded picture. */
  static final class Pixels {
    private final BufferedImage image;

    private Pixels(BufferedImage image) {
      this.image = image;
    }

    public int width() {
      return image.getWidth();
    }

    public int height() {
      return image.getHeight();
    }

    public int[] argb() {
      return image.getRGB(0, 0, width(), height(), null, 0, width());
    }
  }

  /**
   * The size is checked in the header, as a small file can decode to a picture that fills the heap.
   */
  static Pixels read(Path file, int maxSide) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (InputStream bytes = Files.newInputStream(file);
        ImageInputStream input = new MemoryCacheImageInputStream(bytes)) {
      reader.setInput(input, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if (Math.max(width, height) > maxSide) {
        throw new BadInputException(
            file.toString(),
            String.format(
                Locale.ROOT,
                "the picture is %d x %d pixels, past the limit of %3$d x %3$d",
                width,
                height,
                maxSide));
      }
      return new Pixels(reader.read(0));
    } catch (IIOException e) {
      throw new BadInputException(file.toString(), "not a readable PNG file: " + e.getMessage());
    } finally {
      reader.dispose();
    }
  }

  static byte[] encode(int width, int height, int[] argb) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, argb);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
