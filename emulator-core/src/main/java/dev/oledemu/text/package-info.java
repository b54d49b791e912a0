/** Numbers as they stand in messages. */
package dev.oledemu.text;
