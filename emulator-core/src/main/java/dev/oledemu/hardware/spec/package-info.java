/**
 * The chips as data. A chip's file reads like its datasheet's command table, and that one table
 * drives execution, the listing, the checks and the command reference.
 */
package dev.oledemu.hardware.spec;
