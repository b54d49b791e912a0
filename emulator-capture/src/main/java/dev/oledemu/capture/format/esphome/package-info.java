/** The logs of ESPHome devices. */
package dev.oledemu.capture.format.esphome;
