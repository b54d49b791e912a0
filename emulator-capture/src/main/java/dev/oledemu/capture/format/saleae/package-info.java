/** Saleae Logic: captures, and the exports of its analysers. */
package dev.oledemu.capture.format.saleae;
