package dev.oledemu.cli.input.logic.wave;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A value in undocumented JSON. Whatever is missing or of another type reads as empty. */
final class Json {
  private final JsonElement element;

  private Json(JsonElement element) {
    this.element = element;
  }

  static Json read(Archive archive, String entry) throws IOException {
    try {
      return new Json(JsonParser.parseString(archive.text(entry).trim()));
    } catch (JsonParseException e) {
      throw archive.damaged(entry, "is not valid JSON");
    }
  }

  Json get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    return new Json(member == null ? JsonNull.INSTANCE : member);
  }

  Set<String> keys() {
    return element.isJsonObject() ? element.getAsJsonObject().keySet() : Set.of();
  }

  List<Json> items() {
    return element.isJsonArray()
        ? element.getAsJsonArray().asList().stream().map(Json::new).toList()
        : List.of();
  }

  String text() {
    return element.isJsonPrimitive() ? element.getAsString() : "";
  }

  /** The value as a channel number, or a negative one. */
  int number() {
    return Ini.count(text());
  }
}
