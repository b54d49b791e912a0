/** DreamSourceLab DSView: captures, and the export of its decoders. */
package dev.oledemu.capture.format.dsview;
