/** Tables of levels, from any analyser. */
package dev.oledemu.capture.format.csv;
