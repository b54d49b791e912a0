/** sigrok and PulseView: session files, and the text of their decoders. */
package dev.oledemu.capture.format.sigrok;
