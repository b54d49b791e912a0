/** Pin-level files as channels and edges, and what their readers share. */
package dev.oledemu.capture.wave;
