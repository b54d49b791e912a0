package dev.oledemu;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.edit.Link;
import dev.oledemu.diagnosis.search.Investigation;
import dev.oledemu.diagnosis.search.Lab;
import dev.oledemu.diagnosis.search.Picture;
import dev.oledemu.diagnosis.search.Rig;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.hardware.panel.PixelRenderer;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what is known beyond the traffic. Get one from {@link Diagnosis#on}. */
public final class DiagnosisBuilder {
  /** On monochrome glass, a pixel that is brighter than black and darker than this is ambiguous. */
  private static final int DIMMEST_LIT = 0x60;

  private static final int BRIGHTEST_DARK = 0x20;

  private final DisplayBuilder hardware;
  private @Nullable Picture expected;
  private long atNs = -1;
  private boolean mayBeCutOff;
  private boolean excerpt;
  private boolean hasLines;
  private List<String> otherPanels = List.of();

  DiagnosisBuilder(DisplayBuilder hardware) {
    this.hardware = hardware;
  }

  /**
   * The picture that was meant. Its colours are cut to those that the panel has.
   *
   * @throws IllegalArgumentException if it has another size, or has greys and the panel does not
   */
  public DiagnosisBuilder expecting(Frame frame) {
    Panel panel = hardware.panel;
    if (frame.width() != panel.width() || frame.height() != panel.height()) {
      throw new IllegalArgumentException(
          "the picture is "
              + frame.width()
              + " x "
              + frame.height()
              + " pixels, but the panel "
              + panel
              + " is "
              + panel.width()
              + " x "
              + panel.height());
    }
    PixelFormat format = panel.spec().chipSpec().geometry().format();
    int[] pixels = frame.toArgb();
    Arrays.setAll(
        pixels,
        i ->
            format == PixelFormat.MONOCHROME
                ? blackOrWhite(pixels[i], i)
                : format.asShown(pixels[i]));
    expected = new Picture(frame.width(), pixels);
    return this;
  }

  /** Looks at the last frame that is complete at this time, rather than once all has settled. */
  public DiagnosisBuilder at(long timeNs) {
    atNs = timeNs;
    return this;
  }

  /** Whether the traffic is a capture, whose end in the middle of an update is no fault. */
  public DiagnosisBuilder mayBeCutOff(boolean cutOff) {
    mayBeCutOff = cutOff;
    return this;
  }

  /**
   * Whether the traffic is only a part of a program, which is not blamed for what the rest may do.
   */
  public DiagnosisBuilder excerpt(boolean isExcerpt) {
    excerpt = isExcerpt;
    return this;
  }

  /**
   * Where the panel is a guess: the names of others that show the picture upright, though it does
   * not. The first fault then names them, since it cannot be told from a right driver for one.
   */
  public DiagnosisBuilder orElseOn(List<String> panels) {
    otherPanels = List.copyOf(panels);
    return this;
  }

  /** Whether the places of the traffic are lines of a file, so that a quote keeps to one. */
  public DiagnosisBuilder byLines(boolean lines) {
    hasLines = lines;
    return this;
  }

  /** Replays the traffic as often as it takes, each time on a fresh display. */
  public Diagnosis of(Replayable traffic) throws IOException {
    Link link =
        new Link(hardware.panel.spec().chipSpec(), hardware.bus, hardware.address, hasLines);
    Ending ending = excerpt ? Ending.EXCERPT : mayBeCutOff ? Ending.CUT_OFF : Ending.WHOLE;
    Lab lab =
        new Lab(
            this::rig, hardware.panel.spec(), link, atNs >= 0 ? Ending.CUT_OFF : ending, expected);
    return new Diagnosis(Investigation.of(lab, traffic), link, otherPanels);
  }

  private int blackOrWhite(int rgb, int index) {
    int level = Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
    if (level > BRIGHTEST_DARK && level < DIMMEST_LIT) {
      int width = hardware.panel.width();
      throw new IllegalArgumentException(
          "pixel ("
              + index % width
              + ", "
              + index / width
              + ") is grey, so it is not clear whether it is lit; save the picture in black and white");
    }
    return level < DIMMEST_LIT ? 0 : 0xFFFFFF;
  }

  private Rig rig(PanelSpec panel, boolean checks) {
    Machine machine =
        hardware.powerOn(
            panel.equals(hardware.panel.spec()) ? hardware.panel : new Panel(panel), checks);
    return new Rig() {
      @Override
      public Traffic traffic() {
        return machine.bus;
      }

      @Override
      public Checks checks() {
        return Objects.requireNonNull(machine.checks);
      }

      @Override
      public Picture picture() {
        if (atNs < 0) {
          machine.settle();
        } else {
          machine.advanceTo(Math.max(atNs, machine.chip.nowNs()));
        }
        Wiring wiring = machine.wiring();
        int[] pixels = new int[wiring.width() * wiring.height()];
        PixelRenderer.of(wiring, machine.geometry()).argb(machine.scan.finished(), pixels);
        return new Picture(wiring.width(), pixels);
      }
    };
  }
}
