package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes to D/C# and RES#, which are known by the names of their pins. */
final class PinWrites {
  private static final Set<String> DC = Vocabulary.words("dc a0 rs cd dcx");
  private static final Set<String> RESET = Vocabulary.words("rst res reset nrst rstn resetn");
  private static final Set<String> LOW =
      Vocabulary.words("low lo l clr clear off 0 reset cmd command");
  private static final Set<String> HIGH = Vocabulary.words("high hi h set on 1 data");
  private static final Set<String> PIN_WRITES = Vocabulary.words("digital gpio pin output");
  private static final Set<String> NOT_WRITES =
      Vocabulary.words(
          "init config cfg dir direction pull pad select read get function setup request rcc");
  private static final Set<String> FILLERS =
      Vocabulary.union(
          DC,
          RESET,
          LOW,
          HIGH,
          PIN_WRITES,
          Vocabulary.HANDLE,
          Vocabulary.words("value write w bits bit level mode put hw"));
  private static final int MAX_OTHERS = 16;

  private final Transcript transcript;

  /** One of these may be D/C# under a number, so bytes are told apart by them. */
  private final Map<String, Integer> others = new TreeMap<>();

  PinWrites(Transcript transcript) {
    this.transcript = transcript;
  }

  String others() {
    return others.toString();
  }

  static boolean isPin(NameWords words) {
    return words.has(DC) || words.has(RESET);
  }

  /** Returns whether the call is a write to a pin. */
  boolean call(CallSite site) {
    NameWords words = site.words();
    if (configures(site)) {
      return false;
    }
    boolean setting = words.has(Vocabulary.DISPLAY) && !words.has("gpio");
    if (words.has(PIN_WRITES) && !setting && !site.arguments().isEmpty() && !namesPin(words)) {
      general(site);
      return true;
    }
    if (!namesPin(words) || !(words.allIn(FILLERS) || words.has(PIN_WRITES))) {
      return false;
    }
    Boolean level = level(site, words.has(DC) ? DC : RESET);
    if (level == null && site.arguments().isEmpty() && !words.has(DC)) {
      return pulse(site);
    }
    set(words, level, site.line());
    return true;
  }

  private static boolean configures(CallSite site) {
    NameWords words = site.words();
    return words.has(NOT_WRITES)
        || (words.has("mode") && words.has("pin"))
        || site.name().equals("Pin");
  }

  /** In {@code GPIO_ResetBits}, reset is the level. */
  private static boolean namesPin(NameWords words) {
    List<String> list = words.list();
    for (int i = 0; i < list.size(); i++) {
      boolean isLevel =
          list.get(i).equals("reset") && i > 0 && PIN_WRITES.contains(list.get(i - 1));
      if (DC.contains(list.get(i)) || (RESET.contains(list.get(i)) && !isLevel)) {
        return true;
      }
    }
    return false;
  }

  private boolean pulse(CallSite site) {
    if (site.words().has(Vocabulary.I2C)) {
      return false;
    }
    transcript.setReset(false, site.line());
    transcript.setReset(true, site.line());
    return true;
  }

  /** Such as {@code digitalWrite(pin, level)} and {@code GPIO_SetBits(port, pin)}. */
  private void general(CallSite site) {
    List<CallSite.Argument> arguments = site.arguments();
    CallSite.Argument last = arguments.get(arguments.size() - 1);
    List<CallSite.Argument> naming =
        isLevel(last, site) ? arguments.subList(0, arguments.size() - 1) : arguments;
    NameWords pin =
        NameWords.of(
            naming.stream()
                .limit(3)
                .map(each -> each.words().written())
                .collect(Collectors.joining(" ")));
    Boolean level = level(site, Set.of());
    if (isPin(pin)) {
      set(pin, level, site.line());
    } else if (!pin.has("cs") && !pin.has("led") && others.size() < MAX_OTHERS) {
      others.put(pin.written() + Bytes.of(site.value(0)), level == null ? -1 : level ? 1 : 0);
    }
  }

  private static boolean isLevel(CallSite.Argument last, CallSite site) {
    NameWords words = site.words();
    boolean takesLevel =
        words.has(Vocabulary.WRITE)
            || words.has("level")
            || words.has("value")
            || (words.has("output") && words.list().size() == 2);
    boolean namesLevel =
        !isPin(last.words())
            && !last.words().has("pin")
            && (!words.has(PIN_WRITES) || site.arguments().size() > 1);
    return (takesLevel && !(words.has(LOW) || words.has("high")))
        || (namesLevel && !words.has("bits"));
  }

  /** The last argument, or else the last word for a level after the pin's own. */
  private static @Nullable Boolean level(CallSite site, Set<String> pin) {
    List<CallSite.Argument> arguments = site.arguments();
    if (!arguments.isEmpty() && isLevel(arguments.get(arguments.size() - 1), site)) {
      return site.value(arguments.size() - 1).truth();
    }
    List<String> words = new ArrayList<>(site.words().list());
    words.stream().filter(pin::contains).findFirst().ifPresent(words::remove);
    Collections.reverse(words);
    return words.stream()
        .filter(word -> LOW.contains(word) || HIGH.contains(word))
        .findFirst()
        .map(HIGH::contains)
        .orElse(null);
  }

  /** Such as {@code OLED_DC = 1}, {@code dc.value = False} and {@code PORTB &= ~(1 << DC)}. */
  void assigned(Expression.Assign assign, Value value) {
    NameWords words = assign.words();
    if (!isPin(words) || words.written().contains("DDR") || words.written().contains("TRIS")) {
      return;
    }
    if (words.written().contains("PORT") || words.has("odr")) {
      if (assign.operator().equals("|") || assign.operator().equals("&")) {
        set(words, assign.operator().equals("|"), assign.line());
      }
    } else if (assign.operator().isEmpty() && words.allIn(FILLERS)) {
      set(words, value.truth(), assign.line());
    }
  }

  private void set(NameWords pin, @Nullable Boolean level, int line) {
    if (pin.has(DC)) {
      transcript.setDc(level, line);
    } else {
      transcript.setReset(level, line);
    }
  }
}
