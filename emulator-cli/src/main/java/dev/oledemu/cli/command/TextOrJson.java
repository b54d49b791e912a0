package dev.oledemu.cli.command;

/** The values of {@code --format} for a result that has two forms. */
enum TextOrJson {
  TEXT,
  JSON
}
