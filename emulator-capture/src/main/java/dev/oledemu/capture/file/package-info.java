/** What a format implements, and the text and table readers that formats share. */
package dev.oledemu.capture.file;
