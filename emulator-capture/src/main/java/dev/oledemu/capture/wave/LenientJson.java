package dev.oledemu.capture.wave;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A value in undocumented JSON. Whatever is missing or of another type reads as empty. */
public final class LenientJson {
  private final JsonElement element;

  private LenientJson(JsonElement element) {
    this.element = element;
  }

  public static LenientJson read(Archive archive, String entry) throws IOException {
    try {
      return new LenientJson(JsonParser.parseString(archive.text(entry).trim()));
    } catch (JsonParseException e) {
      throw archive.damaged(entry, "is not valid JSON");
    }
  }

  public LenientJson get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    return new LenientJson(member == null ? JsonNull.INSTANCE : member);
  }

  public Set<String> keys() {
    return element.isJsonObject() ? element.getAsJsonObject().keySet() : Set.of();
  }

  public List<LenientJson> items() {
    return element.isJsonArray()
        ? element.getAsJsonArray().asList().stream().map(LenientJson::new).toList()
        : List.of();
  }

  public String text() {
    return element.isJsonPrimitive() ? element.getAsString() : "";
  }

  /** The value as a channel number, or a negative one. */
  public int number() {
    return Ini.count(text());
  }
}
