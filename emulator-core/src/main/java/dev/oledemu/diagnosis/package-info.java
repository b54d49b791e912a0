/**
 * Says why a picture is wrong. It watches the hardware, recovers what the driver meant, lets rules
 * propose edits, and tries those on a fresh chip. docs/architecture.md has a glossary.
 */
package dev.oledemu.diagnosis;
