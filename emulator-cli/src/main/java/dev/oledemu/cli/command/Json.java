package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a result as one JSON document. */
final class Json {
  private Json() {}

  @FunctionalInterface
  interface Body {
    void writeTo(JsonWriter json) throws IOException;
  }

  /** Writes an object with these members. */
  static void object(Writer out, Body members) throws IOException {
    document(out, json -> writeObject(json, members));
  }

  /** Writes a list of objects. */
  static void objects(Writer out, List<Body> objects) throws IOException {
    document(
        out,
        json -> {
          json.beginArray();
          for (Body members : objects) {
            writeObject(json, members);
          }
          json.endArray();
        });
  }

  private static void writeObject(JsonWriter json, Body members) throws IOException {
    members.writeTo(json.beginObject());
    json.endObject();
  }

  private static void document(Writer out, Body value) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    value.writeTo(json);
    json.flush();
    out.write('\n');
    out.flush();
  }

  /** The members that say what was played on what. */
  static void subject(JsonWriter json, Session session) throws IOException {
    json.name("file").value(Console.plain(session.name()));
    json.name("chip").value(session.capture().panel().chip().id());
    json.name("panel").value(Console.plain(session.capture().panel().name()));
    json.name("bus").value(session.capture().bus().id());
    json.name("placeUnit").value(session.capture().placeUnit());
  }
}
