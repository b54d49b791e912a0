/**
 * Tests guesses. The chip is exact and replays a capture in milliseconds, so each edit that a rule
 * proposes is tried on a fresh one. The edit that clears most is the root, and the findings that go
 * with it are its consequences. That is repeated on the mended traffic until nothing more is
 * gained.
 */
package dev.oledemu.diagnosis.search;
