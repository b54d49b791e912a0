/**
 * The facts, with no judgement: what has been sent so far, and what the panel does with it. Only
 * the dispatcher changes them; rules read them.
 */
package dev.oledemu.diagnosis.observe;
