package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How hard and for how long the segment drivers light a pixel. Immutable. */
public final class Brightness {
  /** The most grey levels that a chip has, GS0 to GS63. */
  public static final int GREY_LEVELS = 64;

  private static final int AREA_ROWS = 16;

  /** A RAM row that is in no area colour bank. */
  public static final int PLAIN_ROW = AREA_ROWS;

  private static final int BANKS_PER_PAGE = 16;

  private final int[] nanoamps;
  private final int[] pulseClocks;
  private final boolean areaColour;

  private Brightness(int[] nanoamps, int[] pulseClocks, boolean areaColour) {
    this.nanoamps = Arrays.copyOf(nanoamps, 3);
    this.pulseClocks = Arrays.copyOf(pulseClocks, GREY_LEVELS);
    this.areaColour = areaColour;
  }

  public static Brightness monochrome(int nanoamps, int pulseClocks) {
    return new Brightness(new int[] {nanoamps}, new int[] {pulseClocks}, false);
  }

  /** Pages 0 and 1 have a current of their own, and a pulse for each of BANK1 to BANK32. */
  public static Brightness areaColour(int nanoamps, int areaNanoamps, int[] pulseOfBank) {
    return new Brightness(new int[] {nanoamps, areaNanoamps}, pulseOfBank, true);
  }

  public static Brightness greyScale(int[] nanoampsOfColour, int[] pulseOfLevel) {
    return new Brightness(nanoampsOfColour, pulseOfLevel, false);
  }

  /** The segment current for a RAM row and a colour (0 on a monochrome chip). */
  public int nanoamps(int ramRow, int channel) {
    return nanoamps[inArea(ramRow) ? 1 : channel];
  }

  /** The pulse of a lit monochrome pixel. The last bank of a page is 12 columns wide. */
  public int pulseAt(int ramRow, int column) {
    if (!inArea(ramRow)) {
      return pulseClocks[0];
    }
    return pulseClocks[1 + ramRow / 8 * BANKS_PER_PAGE + Math.min(column / 8, BANKS_PER_PAGE - 1)];
  }

  public int pulseOfLevel(int greyLevel) {
    return pulseClocks[greyLevel];
  }

  public boolean hasAreaColours() {
    return areaColour;
  }

  private boolean inArea(int ramRow) {
    return areaColour && ramRow < AREA_ROWS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Brightness that
        && areaColour == that.areaColour
        && Arrays.equals(nanoamps, that.nanoamps)
        && Arrays.equals(pulseClocks, that.pulseClocks);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(nanoamps) + Arrays.hashCode(pulseClocks);
  }

  Brightness persist(State state) {
    Brightness copy = new Brightness(nanoamps, pulseClocks, state.of(areaColour));
    state.fill(copy.nanoamps);
    state.fill(copy.pulseClocks);
    return copy;
  }
}
