package dev.oledemu.cli.output.report;

import dev.oledemu.Display;
import dev.oledemu.model.Setting;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Records the registers that have changed since it last looked, and the name of each once. */
final class RegisterChanges {
  private static final Set<String> NOT_REGISTERS =
      Set.of("chip", "panel", "bus", "timeNs", "frames");

  private final Display display;
  private final Records records;
  private final Set<String> named = new HashSet<>();
  private Map<String, Object> previous = Map.of();

  RegisterChanges(Display display, Records records) {
    this.display = display;
    this.records = records;
  }

  void record(long timeNs) {
    Map<String, Object> now = new LinkedHashMap<>(display.info());
    now.keySet().removeAll(NOT_REGISTERS);
    Map<String, Object> changed = new LinkedHashMap<>(now);
    changed.entrySet().removeIf(each -> each.getValue().equals(previous.get(each.getKey())));
    previous = now;
    if (!changed.isEmpty()) {
      display.settings().forEach(setting -> addWording(setting, changed));
      records.add("registers", timeNs, changed);
    }
  }

  /** A value is paired with its wording only where they differ, which keeps the report small. */
  private void addWording(Setting setting, Map<String, Object> changed) {
    Object value = changed.get(setting.key());
    if (value == null) {
      return;
    }
    if (named.add(setting.key())) {
      records.add("setting", setting.key(), setting.group(), setting.name());
    }
    if (!setting.value().equals(value.toString())) {
      changed.put(setting.key(), List.of(value, setting.value()));
    }
  }
}
