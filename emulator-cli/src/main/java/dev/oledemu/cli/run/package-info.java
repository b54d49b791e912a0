/** Starts the user's program behind a bridge, listens to it, and ends it. */
package dev.oledemu.cli.run;
