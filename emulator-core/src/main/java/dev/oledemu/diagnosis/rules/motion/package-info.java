/** Rules about pictures that move or flicker. */
package dev.oledemu.diagnosis.rules.motion;
