/** DreamSourceLab DSView. */
package dev.oledemu.capture.format.dsview;
