package dev.oledemu.hardware.chip;

/** An observer that needs each data word at its own time, which keeps data from going in bulk. */
public interface WordObserver extends ChipObserver {
  /** A data word has reached the chip, which has not yet acted on it. */
  void dataWordArrived(int word);
}
