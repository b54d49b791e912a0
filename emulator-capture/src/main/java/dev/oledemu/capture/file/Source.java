package dev.oledemu.capture.file;

import java.nio.file.Path;

/**
 * An input that can be read many times: standard input and gzip are already spooled to a file.
 *
 * @param name what to call it in messages
 * @param path where its bytes are
 */
public record Source(String name, Path path) {}
