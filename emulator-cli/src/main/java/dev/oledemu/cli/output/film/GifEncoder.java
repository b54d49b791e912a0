package dev.oledemu.cli.output.film;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Palette;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF through ImageIO, each picture as the rectangle that changed. */
final class GifEncoder implements Closeable {
  private static final byte[] LOOP_FOR_EVER = {1, 0, 0};
  private static final int MAX_COLOURS = 256;

  /** The format's least code size is two bits. */
  private static final int MIN_COLOURS = 4;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private @Nullable Frame previous;

  GifEncoder(OutputStream target) throws IOException {
    out = new MemoryCacheImageOutputStream(target);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  void add(Frame picture, int centiseconds) throws IOException {
    Rectangle area =
        previous == null
            ? new Rectangle(picture.width(), picture.height())
            : changed(previous, picture);
    BufferedImage image = indexed(picture, area);
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata = describe(image, area, centiseconds, settings);
    writer.writeToSequence(new IIOImage(image, null, metadata), settings);
    out.flush();
    previous = picture;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static BufferedImage indexed(Frame picture, Rectangle area) {
    int[] pixels = new int[area.width * area.height];
    Arrays.setAll(pixels, i -> picture.rgb(area.x + i % area.width, area.y + i / area.width));
    int[] used = Palette.index(pixels, MAX_COLOURS);
    int[] colours =
        Arrays.copyOf(used, Math.max(MIN_COLOURS, Integer.highestOneBit(2 * used.length - 1)));
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, model);
    image.getRaster().setPixels(0, 0, area.width, area.height, pixels);
    return image;
  }

  private static Rectangle changed(Frame before, Frame after) {
    Rectangle area = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < after.height(); y++) {
      for (int x = 0; x < after.width(); x++) {
        if (before.rgb(x, y) != after.rgb(x, y)) {
          area.add(x, y);
          area.add(x + 1, y + 1);
        }
      }
    }
    return area.isEmpty() ? new Rectangle(1, 1) : area;
  }

  private IIOMetadata describe(
      BufferedImage image, Rectangle area, int centiseconds, ImageWriteParam settings)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);

    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", Integer.toString(area.x));
    place.setAttribute("imageTopPosition", Integer.toString(area.y));
    place.setAttribute("imageWidth", Integer.toString(area.width));
    place.setAttribute("imageHeight", Integer.toString(area.height));
    place.setAttribute("interlaceFlag", "FALSE");

    addColours(child(root, "LocalColorTable"), (IndexColorModel) image.getColorModel());

    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Integer.toString(centiseconds));

    if (previous == null) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(LOOP_FOR_EVER);
    }
    metadata.setFromTree(format, root);
    return metadata;
  }

  /** The writer's default table is a fixed one, not the image's. */
  private static void addColours(IIOMetadataNode table, IndexColorModel colours) {
    table.setAttribute("sizeOfLocalColorTable", Integer.toString(colours.getMapSize()));
    table.setAttribute("sortFlag", "FALSE");
    for (int index = 0; index < colours.getMapSize(); index++) {
      IIOMetadataNode entry = child(table, "ColorTableEntry");
      entry.setAttribute("index", Integer.toString(index));
      entry.setAttribute("red", Integer.toString(colours.getRed(index)));
      entry.setAttribute("green", Integer.toString(colours.getGreen(index)));
      entry.setAttribute("blue", Integer.toString(colours.getBlue(index)));
    }
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
