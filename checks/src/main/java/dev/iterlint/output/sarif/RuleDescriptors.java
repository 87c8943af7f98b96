package dev.iterlint.output.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.iterlint.engine.Rule;
import java.io.IOException;
import java.io.InputStream;

/** Describes a check for those who read the report. */
final class RuleDescriptors {
  private RuleDescriptors() {}

  static JsonObject describe(Rule check) throws IOException {
    String summary = check.summary();
    JsonObject help = Json.text(summary + " (see " + check.page() + " in iterlint's repository)");
    // The build copies the checks' pages here.
    try (InputStream page =
        RuleDescriptors.class.getResourceAsStream("help/" + check.name() + ".md")) {
      if (page != null) {
        help.addProperty("markdown", new String(page.readAllBytes(), UTF_8));
      }
    }
    JsonObject rule = new JsonObject();
    rule.addProperty("id", check.name());
    rule.addProperty("name", check.name());
    rule.add("shortDescription", Json.text(summary));
    rule.add("fullDescription", Json.text(summary));
    rule.add("help", help);
    rule.add("defaultConfiguration", Json.object("level", new JsonPrimitive("warning")));
    return rule;
  }
}
