package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The standard functions that make, measure and change bytes. */
final class Builtins {
  private static final Set<String> IDENTITIES =
      Vocabulary.words("const tuple memoryview pdMS_TO_TICKS F PSTR _u");

  private final Walker walker;

  Builtins(Walker walker) {
    this.walker = walker;
  }

  /** Returns null for any other function. */
  @Nullable Value apply(CallSite site, @Nullable Value receiver) {
    if (receiver instanceof Value.Array list) {
      return method(site, list);
    }
    Value first = site.value(0);
    Value result = IDENTITIES.contains(site.name()) ? first : ofPython(site, first);
    return result != null ? result : ofC(site, first);
  }

  private @Nullable Value ofPython(CallSite site, Value first) {
    return switch (site.name()) {
      case "bytes", "bytearray" -> bytes(site);
      case "len", "ARRAY_SIZE", "count_of" ->
          first instanceof Value.Array array
              ? new Value.Whole(array.size(), site.line())
              : first.unknown();
      case "range" -> range(site);
      case "enumerate" -> enumerate(site);
      case "fromhex" -> fromHex(first);
      case "list" -> first instanceof Value.Array array ? copy(array) : first;
      case "int" ->
          first instanceof Value.Real real
              ? new Value.Whole((long) real.value(), site.line())
              : first;
      default -> null;
    };
  }

  private @Nullable Value ofC(CallSite site, Value first) {
    return switch (site.name()) {
      case "pgm_read_byte", "pgm_read_byte_near" ->
          first instanceof Value.Array array ? array.get(0) : first.unknown();
      case "byte", "uint8_t", "lowByte" -> Arithmetic.unary("byte", first);
      case "_BV", "BIT", "bit" ->
          Arithmetic.binary("<<", new Value.Whole(1, site.line()), first, false);
      case "min", "max", "MIN", "MAX" -> extreme(site);
      case "malloc" -> filled(first, Value.Unknown.named("malloc()", site.line()));
      case "memset", "memcpy", "memcpy_P" -> write(site);
      default -> null;
    };
  }

  /** A function that is out of sight may have written to the arrays that it was given. */
  void forgetArrays(Expression.Call call, CallSite site) {
    for (int i = 0; i < Math.min(call.arguments().size(), site.arguments().size()); i++) {
      Expression written = call.arguments().get(i).value();
      Value.Unknown why = new Value.Unknown(site.quoted() + " may change it", site.line());
      if (written instanceof Expression.Unary address
          && address.operator().equals("&")
          && address.operand() instanceof Expression.Name name
          && walker.variables.get(name.name(), site.line()) instanceof Value.Whole) {
        walker.variables.set(name.name(), why);
      } else if (site.value(i) instanceof Value.Array array
          && !site.words().has("print")
          && !(written instanceof Expression.Name name
              && walker.variables.isConstant(name.name()))) {
        walker.forget(array, why);
      }
    }
  }

  private Value method(CallSite site, Value.Array list) {
    Value added =
        site.name().equals("append") ? Value.Array.of(site.values(), site.line()) : site.value(0);
    boolean grows = site.name().equals("append") || site.name().equals("extend");
    if (grows
        && walker.transcript.doubted(added) instanceof Value.Array more
        && list.size() + more.size() <= Limits.ELEMENTS) {
      walker.budget.spend(more.size());
      list.store().addAll(List.copyOf(more.items()));
    } else {
      list.store().add(list.unknown());
      walker.forget(
          list,
          new Value.Unknown(
              site.quoted() + " changes a list in a way that is not known", site.line()));
    }
    return list.unknown();
  }

  private Value copy(Value.Array array) {
    walker.budget.spend(array.size());
    return Value.Array.of(array.items(), array.line());
  }

  private Value bytes(CallSite site) {
    if (site.arguments().isEmpty()) {
      return Value.Array.of(List.of(), site.line());
    }
    return site.value(0) instanceof Value.Array array
        ? copy(array)
        : filled(site.value(0), new Value.Whole(0, site.line()));
  }

  private Value filled(Value count, Value filler) {
    if (!(count instanceof Value.Whole size)
        || size.value() < 0
        || size.value() > Limits.ELEMENTS) {
      return count.unknown();
    }
    walker.budget.spend(size.value());
    return Value.Array.of(Collections.nCopies((int) size.value(), filler), filler.line());
  }

  private static Value extreme(CallSite site) {
    Value less = Arithmetic.binary("<", site.value(0), site.value(1), false);
    return less.truth() == null || site.arguments().size() > 2
        ? less.unknown()
        : site.value(Objects.equals(less.truth(), site.name().equalsIgnoreCase("min")) ? 0 : 1);
  }

  private Value enumerate(CallSite site) {
    if (!(site.value(0) instanceof Value.Array array) || site.arguments().size() > 1) {
      return site.value(0).unknown();
    }
    walker.budget.spend(3L * array.size());
    return Value.Array.of(
        IntStream.range(0, array.size())
            .<Value>mapToObj(
                i ->
                    Value.Array.of(
                        List.of(new Value.Whole(i, site.line()), array.get(i)), site.line()))
            .toList(),
        site.line());
  }

  private Value fromHex(Value text) {
    StringBuilder digits = new StringBuilder();
    Bytes.all(text).stream()
        .map(Bytes::of)
        .filter(c -> c != ' ')
        .forEach(c -> digits.append((char) (int) c));
    walker.budget.spend(digits.length());
    if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      return text.unknown();
    }
    return Value.Array.of(
        IntStream.range(0, digits.length() / 2)
            .<Value>mapToObj(
                i ->
                    new Value.Whole(HexFormat.fromHexDigits(digits, 2 * i, 2 * i + 2), text.line()))
            .toList(),
        text.line());
  }

  private Value range(CallSite site) {
    int count = site.arguments().size();
    long[] bounds = {0, 0, 1};
    for (int i = 0; i < Math.min(count, bounds.length); i++) {
      if (!(site.value(i) instanceof Value.Whole whole)) {
        return site.value(i).unknown();
      }
      bounds[count == 1 ? 1 : i] = whole.value();
    }
    List<Value> items = new ArrayList<>();
    for (long i = bounds[0]; bounds[2] > 0 ? i < bounds[1] : i > bounds[1]; i += bounds[2]) {
      walker.budget.spend(1);
      if (items.size() == Limits.ROUNDS) {
        return new Value.Unknown("the loop passes the limit of 20,000 rounds", site.line());
      }
      items.add(new Value.Whole(i, site.line()));
    }
    return Value.Array.of(items, site.line());
  }

  private Value write(CallSite site) {
    if (!(site.value(0) instanceof Value.Array target)) {
      return site.value(0);
    }
    Value count = walker.transcript.doubted(site.value(2));
    if (count instanceof Value.Whole size && size.value() >= 0 && target.width() == 1) {
      write(site, target, 0, size.value());
    } else {
      walker.forget(target, count.unknown());
    }
    return target;
  }

  /** Writes row after row, and returns how many bytes are done. */
  private long write(CallSite site, Value.Array target, long before, long count) {
    long done = before;
    for (int i = 0; i < target.size() && done < count; i++) {
      long start = done;
      if (target.get(i) instanceof Value.Array row) {
        done = walker.budget.nested(() -> write(site, row, start, count));
      } else {
        walker.budget.spend(1);
        Value source = site.value(1);
        target.items().set(i, source instanceof Value.Array array ? array.get(done) : source);
        done++;
      }
    }
    return done;
  }
}
