package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.BareCommands;
import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.capture.bytes.DecodedRecording;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Calls in C, Arduino or Python. The code is read, and never run. */
public final class SourceFormat implements Format {
  private static final int MAX_NOTES = 8;

  @Override
  public String id() {
    return "source";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CodeSigns.areIn(source.name(), TextInput.head(source));
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    SourceProgram program = SourceProgram.read(input);
    Script script = Script.of(program, options.chip());
    if (!script.sends()) {
      return arrays(input, program, script);
    }
    tell(input, script.events());
    BareCommands.doubtLowParameters(
        input,
        IncompleteCommands.runsOf(
            script.events().stream().filter(Event.Signal.class::isInstance).toList()),
        "add the definition of the function that sends them, or " + RunAdvice.of(input));
    Bus bus = bus(input, script);
    return new DecodedRecording(
        LogHeader.of(bus),
        "line",
        false,
        !script.isWhole(),
        traffic -> new ScriptPlayback(input, bus, traffic).play(script.events()));
  }

  /** With no call to go by, arrays that are plainly for the display are all that there is. */
  private static Recording arrays(Input input, SourceProgram program, Script script)
      throws IOException {
    Optional<Event.Lost> loss = script.firstLoss();
    if (CodeSigns.isOtherLanguage(input.source().name(), Snippet.of(TextInput.head(input.source())))
        && program.arrays.isEmpty()) {
      throw input.error(
          "this is source code, but not C, Arduino or Python; " + RunAdvice.of(input));
    }
    SourceArrays arrays = new SourceArrays(input, program, ByteKind.AUTO);
    if (arrays.isEmpty() && loss.isPresent()) {
      String from = script.entry() == null ? "" : " from " + Excerpt.quoted(script.entry().name());
      throw input.error(
          loss.get().line(),
          "no bytes can be read%s, since %s; %s; or add the definitions"
              .formatted(from, loss.get().why(), RunAdvice.of(input)));
    }
    if (program.arrays.isEmpty()) {
      throw input.error(
          "the code sends nothing that can be seen; give the driver's own calls, or "
              + RunAdvice.of(input));
    }
    Recording recording = ByteSurvey.capture(input, "hex", ByteKind.AUTO, arrays);
    tell(input, script.losses().toList());
    return new DecodedRecording(
        recording.header(),
        recording.placeUnit(),
        false,
        true,
        traffic -> {
          recording.play(traffic);
          script.losses().map(Event::line).distinct().forEach(input::loseCode);
        });
  }

  private static Bus bus(Input input, Script script) throws BadInputException {
    if (script.events().stream()
        .noneMatch(
            event -> event instanceof Event.Signal signal && signal.kind() == Event.Kind.START)) {
      return Objects.requireNonNullElse(input.options().bus(), Bus.SPI4);
    }
    input.requireBus(Bus.I2C);
    return Bus.I2C;
  }

  /** Each remark is made once, and each line that is lost gets one reason. */
  private static void tell(Input input, List<? extends Event> events) throws IOException {
    Map<String, Integer> remarks = new LinkedHashMap<>();
    Map<Integer, String> losses = new LinkedHashMap<>();
    Map<String, Integer> passedOver = new LinkedHashMap<>();
    for (Event event : events) {
      if (event instanceof Event.Remark remark) {
        remarks.putIfAbsent(remark.text(), remark.line());
      } else if (event instanceof Event.Lost lost) {
        losses.putIfAbsent(lost.line(), lost.why());
      } else if (event instanceof Event.PassedOver call) {
        passedOver.putIfAbsent(Excerpt.quoted(call.name()), call.line());
      }
    }
    remarks.entrySet().stream()
        .limit(2 * MAX_NOTES)
        .forEach(each -> input.note("line " + each.getValue() + ": " + each.getKey()));
    losses.entrySet().stream()
        .limit(MAX_NOTES)
        .forEach(
            each -> input.note("line " + each.getKey() + " is not followed: " + each.getValue()));
    if (losses.size() > MAX_NOTES) {
      input.note("further lines that are not followed: " + (losses.size() - MAX_NOTES));
    }
    if (!passedOver.isEmpty()) {
      input.note(
          "calls that do not seem to be for the display are passed over: "
              + passedOver.entrySet().stream()
                  .limit(MAX_NOTES)
                  .map(each -> each.getKey() + " on line " + each.getValue())
                  .collect(Collectors.joining(", ")));
    }
    if (!(remarks.isEmpty() && losses.isEmpty() && passedOver.isEmpty())) {
      input.note("to see all that the code really sends, " + RunAdvice.of(input));
    }
  }
}
