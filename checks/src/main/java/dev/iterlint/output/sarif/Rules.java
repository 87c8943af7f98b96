package dev.iterlint.output.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;

/** Describes a check for those who read the report. */
final class Rules {
  private Rules() {}

  static JsonObject describe(BugChecker check) throws IOException {
    String summary = requireNonNull(check.getClass().getAnnotation(BugPattern.class)).summary();
    JsonObject help =
        Json.text(summary + " (see " + check.linkUrl() + " in iterlint's repository)");
    // The build copies the checks' pages here.
    try (InputStream page =
        Rules.class.getResourceAsStream("help/" + check.canonicalName() + ".md")) {
      if (page != null) {
        help.addProperty("markdown", new String(page.readAllBytes(), UTF_8));
      }
    }
    JsonObject rule = new JsonObject();
    rule.addProperty("id", check.canonicalName());
    rule.addProperty("name", check.canonicalName());
    rule.add("shortDescription", Json.text(summary));
    rule.add("fullDescription", Json.text(summary));
    rule.add("help", help);
    rule.add(
        "defaultConfiguration",
        Json.object("level", new JsonPrimitive(Results.level(check.defaultSeverity()))));
    return rule;
  }
}
