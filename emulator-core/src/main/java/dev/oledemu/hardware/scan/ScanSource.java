package dev.oledemu.hardware.scan;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.RowMap;

/** What the scan needs of the chip. Each answer holds until the next call to the scan. */
public interface ScanSource {
  /** The same instance for as long as no register changes it. */
  Drive drive();

  RowMap rowMap();

  /** From 0 to {@link Band#FULL_LEVEL}. */
  int fadeLevel();

  /** Moves scrolling and fading on. The result must not depend on how frames are grouped. */
  void framesEnded(long count);
}
