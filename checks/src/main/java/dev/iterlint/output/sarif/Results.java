package dev.iterlint.output.sarif;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Fix;
import dev.iterlint.output.baseline.Fingerprint;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;

/** Puts what the checks say about one file into SARIF's terms. */
final class Results {
  private final SourceUnit unit;
  private final String uri;

  Results(SourceUnit unit, String uri) {
    this.unit = unit;
    this.uri = uri;
  }

  JsonObject result(Finding finding, SeverityLevel severity, Fingerprint fingerprint) {
    JsonObject result = new JsonObject();
    result.addProperty("ruleId", fingerprint.check());
    result.addProperty("level", level(severity));
    result.add("message", Json.text(finding.message()));
    JsonObject location = location(finding.place().getLeaf());
    JsonObject member = Json.object("fullyQualifiedName", new JsonPrimitive(fingerprint.member()));
    location.add("logicalLocations", Json.array(List.of(member)));
    result.add("locations", Json.array(List.of(location)));
    Finding.Related related = finding.related();
    if (related != null && unit.hasSource(related.tree())) {
      JsonObject other = location(related.tree());
      other.addProperty("id", 1);
      other.add("message", Json.text(related.label()));
      result.add("relatedLocations", Json.array(List.of(other)));
    }
    result.add(
        "partialFingerprints", Json.object("iterlint/v1", new JsonPrimitive(fingerprint.hash())));
    if (!finding.fixes().isEmpty()) {
      result.add("fixes", Json.array(finding.fixes().stream().map(this::fix).distinct().toList()));
    }
    return result;
  }

  JsonObject notification(Tree tree, String message, boolean isError) {
    return notification(List.of(location(tree)), message, isError);
  }

  static JsonObject notification(List<JsonObject> locations, String message, boolean isError) {
    JsonObject notification = new JsonObject();
    notification.addProperty("level", isError ? "error" : "warning");
    notification.add("message", Json.text(message));
    notification.add("locations", Json.array(locations));
    return notification;
  }

  static JsonObject wholeFile(String uri) {
    return Json.object("physicalLocation", Json.object("artifactLocation", artifact(uri)));
  }

  static String level(SeverityLevel severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case SUGGESTION -> "note";
    };
  }

  private static JsonObject artifact(String uri) {
    JsonObject artifact = new JsonObject();
    artifact.addProperty("uri", uri);
    artifact.addProperty("uriBaseId", "%SRCROOT%");
    return artifact;
  }

  private JsonObject location(Tree tree) {
    JsonObject location = wholeFile(uri);
    if (unit.hasSource(tree)) {
      location
          .getAsJsonObject("physicalLocation")
          .add("region", region(unit.start(tree), unit.end(tree)));
    }
    return location;
  }

  private JsonObject fix(Fix fix) {
    JsonObject change = Json.object("artifactLocation", artifact(uri));
    change.add(
        "replacements",
        Json.array(fix.standaloneEdits(unit).stream().map(this::replacement).toList()));
    JsonObject json = Json.object("description", Json.text(fix.title()));
    json.add("artifactChanges", Json.array(List.of(change)));
    return json;
  }

  private JsonObject replacement(Edit edit) {
    JsonObject replacement = Json.object("deletedRegion", region(edit.start(), edit.end()));
    replacement.add("insertedContent", Json.text(edit.text()));
    return replacement;
  }

  /** Columns come from offsets, because javac's own count a tab as up to eight. */
  private JsonObject region(int start, int end) {
    LineMap lines = unit.tree().getLineMap();
    long startLine = lines.getLineNumber(start);
    long endLine = lines.getLineNumber(end);
    JsonObject region = new JsonObject();
    region.addProperty("startLine", startLine);
    region.addProperty("startColumn", start - lines.getStartPosition(startLine) + 1);
    region.addProperty("endLine", endLine);
    region.addProperty("endColumn", end - lines.getStartPosition(endLine) + 1);
    region.addProperty("charOffset", start);
    region.addProperty("charLength", end - start);
    return region;
  }
}
