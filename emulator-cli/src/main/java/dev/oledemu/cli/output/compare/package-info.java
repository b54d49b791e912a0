/** One input on each module that the user may have, side by side. */
package dev.oledemu.cli.output.compare;
