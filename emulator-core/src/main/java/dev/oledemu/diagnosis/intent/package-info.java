/**
 * Recovers what a driver meant from what it sent. Traffic is set-up and <em>updates</em>: some
 * addressing, and the data that follows it. Right drivers make updates of whole shapes, and repeat
 * them.
 */
package dev.oledemu.diagnosis.intent;
