package dev.iterlint.output.sarif;

import com.google.common.base.Ascii;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.engine.Location;
import dev.iterlint.engine.Notice;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Fix;
import java.util.ArrayList;
import java.util.List;

/** Puts what the checks say about one file into SARIF's terms. */
final class Results {
  private final Location inFile;
  private final String uri;

  Results(Location inFile, String uri) {
    this.inFile = inFile;
    this.uri = uri;
  }

  JsonObject result(Diagnostic finding, SarifReport.Level level) {
    Fingerprint fingerprint = finding.fingerprint();
    JsonObject result = new JsonObject();
    result.addProperty("ruleId", fingerprint.check());
    result.addProperty("level", Ascii.toLowerCase(level.name()));
    result.add("message", Json.text(finding.text()));
    JsonObject location = location(finding.location());
    JsonObject member = Json.object("fullyQualifiedName", new JsonPrimitive(fingerprint.member()));
    location.add("logicalLocations", Json.array(List.of(member)));
    result.add("locations", Json.array(List.of(location)));
    List<JsonObject> others = new ArrayList<>();
    for (Diagnostic.Related related : finding.related()) {
      JsonObject other = location(related.location());
      other.addProperty("id", others.size() + 1);
      other.add("message", Json.text(related.label()));
      others.add(other);
    }
    if (!others.isEmpty()) {
      result.add("relatedLocations", Json.array(others));
    }
    result.add(
        "partialFingerprints", Json.object("iterlint/v1", new JsonPrimitive(fingerprint.hash())));
    if (!finding.fixes().isEmpty()) {
      result.add("fixes", Json.array(finding.fixes().stream().map(this::fix).distinct().toList()));
    }
    return result;
  }

  JsonObject notification(Notice notice) {
    return notification(List.of(location(notice.location())), notice.message(), notice.isCrash());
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

  private static JsonObject artifact(String uri) {
    JsonObject artifact = new JsonObject();
    artifact.addProperty("uri", uri);
    artifact.addProperty("uriBaseId", "%SRCROOT%");
    return artifact;
  }

  private JsonObject location(Location place) {
    JsonObject location = wholeFile(uri);
    if (!place.isEmpty()) {
      location
          .getAsJsonObject("physicalLocation")
          .add("region", region(place.start(), place.end()));
    }
    return location;
  }

  private JsonObject fix(Fix fix) {
    JsonObject change = Json.object("artifactLocation", artifact(uri));
    change.add(
        "replacements", Json.array(fix.standaloneEdits().stream().map(this::replacement).toList()));
    JsonObject json = Json.object("description", Json.text(fix.describe()));
    json.add(
        "properties",
        Json.object("grade", new JsonPrimitive(Ascii.toLowerCase(fix.grade().name()))));
    json.add("artifactChanges", Json.array(List.of(change)));
    return json;
  }

  private JsonObject replacement(Edit edit) {
    JsonObject replacement = Json.object("deletedRegion", region(edit.start(), edit.end()));
    replacement.add("insertedContent", Json.text(edit.text()));
    return replacement;
  }

  private JsonObject region(int start, int end) {

    JsonObject region = new JsonObject();
    region.addProperty("startLine", inFile.lineAt(start));
    region.addProperty("startColumn", inFile.columnAt(start));
    region.addProperty("endLine", inFile.lineAt(end));
    region.addProperty("endColumn", inFile.columnAt(end));
    region.addProperty("charOffset", start);
    region.addProperty("charLength", end - start);
    return region;
  }
}
