package dev.oledemu.model;

import java.util.Optional;

/**
 * One value of the chip's state, worded for people.
 *
 * @param key its key in {@code Display.info}
 * @param group the heading that it stands under
 * @param name what it is, in plain words
 * @param value with its unit
 * @param setBy the latest command that bears on it, if any has since the last reset and they are
 *     tracked
 */
public record Setting(
    String key, String group, String name, String value, Optional<ListingEntry> setBy) {}
