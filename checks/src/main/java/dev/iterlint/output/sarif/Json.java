package dev.iterlint.output.sarif;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;

/** Shorthand for the small objects that SARIF is made of. */
final class Json {
  private Json() {}

  static JsonObject object(String key, JsonElement value) {
    JsonObject object = new JsonObject();
    object.add(key, value);
    return object;
  }

  static JsonArray array(Collection<? extends JsonElement> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }

  static JsonObject text(String text) {
    return object("text", new JsonPrimitive(text));
  }

  /** The objects in an array that must be there. */
  static List<JsonObject> objects(JsonObject owner, String key) {
    return member(owner, key).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Follows keys that must be there, or throws as Gson does for a value of the wrong type. */
  static JsonElement member(JsonObject owner, String... keys) {
    JsonElement found = owner;
    for (String key : keys) {
      found = found.getAsJsonObject().get(key);
      if (found == null) {
        throw new IllegalStateException("no " + key);
      }
    }
    return found;
  }
}
