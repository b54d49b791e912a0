/** Rules about single commands and their parameters. */
package dev.oledemu.diagnosis.rules.command;
