/** Turns bytes that another tool has decoded into traffic: it finds the bus, D/C# and the times. */
package dev.oledemu.capture.bytes;
