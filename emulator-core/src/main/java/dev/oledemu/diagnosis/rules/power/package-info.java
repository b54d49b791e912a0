/** Rules about why the glass is dark, dim or all lit. */
package dev.oledemu.diagnosis.rules.power;
