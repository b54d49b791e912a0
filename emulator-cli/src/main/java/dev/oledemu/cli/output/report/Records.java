package dev.oledemu.cli.output.report;

import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The report's history, as arrays that start with their kind. recording.js reads them. */
final class Records {
  private final Gson gson = new Gson();
  private final JsonWriter json;

  Records(JsonWriter json) {
    this.json = json;
  }

  void add(String kind, Object... values) {
    try {
      json.beginArray().value(kind);
      for (Object value : values) {
        gson.getAdapter(Object.class).write(json, value);
      }
      json.endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
