package dev.oledemu.diagnosis.check;

/** What the search has to allow for in a mistake. It knows these, and no single rule. */
public enum Trait {
  /** A note on something that working drivers also do. */
  HARMLESS,
  /** A note that is a warning if its edit changes the picture. */
  MATTERS_IF_VISIBLE,
  /** It is not about the last picture, so its edit is confirmed if that stays as it is. */
  BESIDE_PICTURE,
  /** What its edit leaves out is framing, and no part of a picture. */
  FRAMING,
  /** Its edit only lets the driver's own data through, in the one way that there is. */
  DELIVERS,
  /** Its edit rearranges a picture's bytes, which only an expected picture can bear out. */
  GUESSES_BYTES,
  /** It is of something left undone, which the rest of the program may do. */
  MAY_FOLLOW,
  /** It spoils the way to the last picture, which its edit must leave as it is. */
  KEEPS_PICTURE,
  /** Its edit would cover up other causes, so it is made when theirs have been. */
  LAST_RESORT,
  /** No rule can judge what comes after it, so its edit may bring other findings to light. */
  HIDES_OTHERS,
  /** It says something of all the findings, so no edit is judged by it. */
  ASIDE,
  /** It says that the frames are for another kind of RAM, so a whole one here proves nothing. */
  VOIDS_PROOF,
  /** It comes and goes with the timing of any edit, so it is the consequence of none. */
  INCIDENTAL,
  /** It is about the driver's own data, and does not count if all the data came from edits. */
  ABOUT_OWN_DATA,
  /** It is measured on the wires, so it is true however many words the input has lost. */
  MEASURED,
  /** It says that the input has lost traffic, which could be the cause of the other findings. */
  DOUBTS_INPUT,
  /** The input that it doubts is source code, and no capture. */
  ABOUT_CODE
}
