/** Tables of levels or volts, from any analyser or oscilloscope. */
package dev.oledemu.capture.format.csv;
