/** PNG files, through the JDK's image library. */
package dev.oledemu.image;
