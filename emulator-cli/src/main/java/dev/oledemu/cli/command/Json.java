package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import java.io.IOException;
import java.io.Writer;

/** Writes a result as one JSON document. */
final class Json {
  private Json() {}

  @FunctionalInterface
  interface Body {
    void writeTo(JsonWriter json) throws IOException;
  }

  /** Writes an object with these members. */
  static void object(Writer out, Body members) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject();
    members.writeTo(json);
    json.endObject().flush();
    out.write('\n');
    out.flush();
  }

  /** The members that say what was played on what. */
  static void subject(JsonWriter json, Session session, Display display) throws IOException {
    json.name("file").value(Console.plain(session.name()));
    json.name("chip").value(display.panel().chip().id());
    json.name("panel").value(Console.plain(display.panel().name()));
    json.name("bus").value(display.bus().id());
    json.name("placeUnit").value(session.capture().placeUnit());
  }
}
