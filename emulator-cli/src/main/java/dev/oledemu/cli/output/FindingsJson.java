package dev.oledemu.cli.output;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.model.Finding;
import java.io.IOException;
import java.util.List;

/** Findings as a JSON array, the same for {@code check} and the report. */
public final class FindingsJson {
  private FindingsJson() {}

  public static void write(JsonWriter json, List<Finding> findings) throws IOException {
    json.beginArray();
    for (Finding finding : findings) {
      json.beginObject();
      json.name("rule").value(finding.rule().id());
      json.name("severity").value(finding.severity().id());
      json.name("timeNs").value(finding.timeNs());
      json.name("place").value(finding.place());
      json.name("count").value(finding.count());
      json.name("message").value(finding.message());
      json.name("symptom").value(finding.symptom());
      json.name("fix").value(finding.fix());
      json.endObject();
    }
    json.endArray();
  }
}
