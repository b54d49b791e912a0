/** The listing that {@code decode} prints for people. */
package dev.oledemu.cli.output.listing;
