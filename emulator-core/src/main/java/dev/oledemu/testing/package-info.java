/** Helpers for a driver's tests. They throw {@link AssertionError}, so any framework will do. */
package dev.oledemu.testing;
