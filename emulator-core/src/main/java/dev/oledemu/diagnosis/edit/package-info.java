/** Applies edits to traffic as it streams by, and quotes the words that they touch. */
package dev.oledemu.diagnosis.edit;
