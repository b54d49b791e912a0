/** Value change dumps, from analysers and HDL simulators. */
package dev.oledemu.capture.format.vcd;
