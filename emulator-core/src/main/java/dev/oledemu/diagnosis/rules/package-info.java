/** The rules, one a file, in a folder for each thing that they look at. */
package dev.oledemu.diagnosis.rules;
