package dev.oledemu.diagnosis.intent;

/** What an update's length says about it. Each update has one, which {@link Shapes} gives it. */
public enum Shape {
  /** It fills its window exactly: once, or several times as an animation does. */
  WHOLE,
  /** It sets a window that is smaller than the glass, and fills that several times over. */
  OVER_AGAIN,
  /** It is one page of the glass, after page or column commands. */
  PAGE,
  /** It is of another length than a page, and runs past the last column where it should not. */
  PAST_LAST_COLUMN,
  /** It is as long as a frame, but its window does not have the glass's shape. */
  FRAME_IN_OTHER_WINDOW,
  /** It goes on after its window is full. */
  LONG,
  /** It lacks only a little of filling its window, or stops within a pixel. */
  NEARLY_WHOLE,
  /** It sets a window, and fills only a part of it. */
  SHORT,
  /** As {@link #SHORT}, but the window seems to serve as a cursor for text. */
  TEXT_IN_WINDOW,
  /** It was cut off, or goes on after a pause, so its length says nothing. */
  UNFINISHED,
  /** Nothing says how long it should be, as with text at a cursor, or a generous fill. */
  ANY_LENGTH
}
