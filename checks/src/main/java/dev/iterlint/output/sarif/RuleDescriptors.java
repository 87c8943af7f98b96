package dev.iterlint.output.sarif;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.iterlint.engine.Rule;
import dev.iterlint.output.help.CheckPages;
import java.io.IOException;

/** Describes a check for those who read the report. */
final class RuleDescriptors {
  private RuleDescriptors() {}

  static JsonObject describe(Rule check) throws IOException {
    String summary = check.summary();
    String page = CheckPages.of(check.name()).orElse(summary);
    JsonObject help = Json.text(page);
    help.addProperty("markdown", page);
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
