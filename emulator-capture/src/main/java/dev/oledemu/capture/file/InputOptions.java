package dev.oledemu.capture.file;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about reading the input, and how to talk back. Null stands for "find out".
 *
 * @param format the value of {@code --input-format}
 * @param chip the chip that {@code --chip} or {@code --panel} names
 * @param bus the value of {@code --bus}
 * @param pins the value of {@code --pins}: the channel for each pin, in the order given
 * @param address the value of {@code --address}
 * @param glitchNs the value of {@code --glitch}: clock pulses up to this long are ignored
 * @param sampleRateHz the value of {@code --sample-rate}, for a capture that does not state one
 * @param notes takes one line for each choice made on the user's behalf; it drops repeats
 * @param progress takes the share of the current pass that is done, from 0 to 1
 * @param ledger takes what a pass could not use
 */
public record InputOptions(
    @Nullable String format,
    @Nullable Chip chip,
    @Nullable Bus bus,
    Map<String, String> pins,
    @Nullable Integer address,
    @Nullable Long glitchNs,
    @Nullable Long sampleRateHz,
    Consumer<String> notes,
    DoubleConsumer progress,
    Ledger ledger) {}
