package dev.iterlint.output.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The content of a report: one run, to which every compilation adds its files. */
final class SarifLog {
  private static final String TOOL = "iterlint";
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final String NOTIFICATIONS = "toolExecutionNotifications";

  private final Map<String, JsonObject> rules = new TreeMap<>();
  private final List<JsonObject> results = new ArrayList<>();
  private final Set<JsonObject> notifications = new LinkedHashSet<>();

  /**
   * What an earlier report says about the files that {@code keep} accepts. Anything but a report of
   * ours says nothing, and gets replaced as other build output would.
   */
  static SarifLog read(byte[] content, Predicate<String> keep) {
    SarifLog log = new SarifLog();
    try {
      JsonObject root = JsonParser.parseString(new String(content, UTF_8)).getAsJsonObject();
      for (JsonObject run : Json.objects(root, "runs")) {
        JsonObject driver = Json.member(run, "tool", "driver").getAsJsonObject();
        if (Json.member(driver, "name").getAsString().equals(TOOL)) {
          Json.objects(driver, "rules").forEach(log::addRule);
          log.results.addAll(about(keep, Json.objects(run, "results")));
          for (JsonObject invocation : Json.objects(run, "invocations")) {
            log.notifications.addAll(about(keep, Json.objects(invocation, NOTIFICATIONS)));
          }
        }
      }
      return log;
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | IllegalArgumentException notOurs) {
      return new SarifLog();
    }
  }

  void addRule(JsonObject rule) {
    rules.put(Json.member(rule, "id").getAsString(), rule);
  }

  void addAll(List<JsonObject> moreResults, List<JsonObject> moreNotifications) {
    results.addAll(moreResults);
    notifications.addAll(moreNotifications);
  }

  byte[] toBytes() {
    JsonObject driver = new JsonObject();
    driver.addProperty("name", TOOL);
    String version = SarifLog.class.getPackage().getImplementationVersion();
    if (version != null) {
      driver.addProperty("version", version);
    }
    driver.add("rules", Json.array(rules.values()));

    JsonObject invocation = new JsonObject();
    JsonPrimitive error = new JsonPrimitive("error");
    invocation.addProperty(
        "executionSuccessful",
        notifications.stream().noneMatch(each -> error.equals(each.get("level"))));
    invocation.add(NOTIFICATIONS, Json.array(inSourceOrder(notifications)));

    JsonObject run = Json.object("tool", Json.object("driver", driver));
    run.add("invocations", Json.array(List.of(invocation)));
    run.addProperty("columnKind", "utf16CodeUnits");
    run.add("results", Json.array(inSourceOrder(results)));

    JsonObject root = new JsonObject();
    root.addProperty("$schema", SCHEMA);
    root.addProperty("version", "2.1.0");
    root.add("runs", Json.array(List.of(run)));
    String json = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root);
    return (json + "\n").getBytes(UTF_8);
  }

  /** The items that still have a location once those in other files are taken out. */
  private static List<JsonObject> about(Predicate<String> files, List<JsonObject> items) {
    List<JsonObject> kept = new ArrayList<>();
    for (JsonObject item : items) {
      List<JsonObject> locations =
          Json.objects(item, "locations").stream().filter(each -> files.test(uri(each))).toList();
      if (!locations.isEmpty()) {
        item.add("locations", Json.array(locations));
        kept.add(item);
      }
    }
    return kept;
  }

  /** So that the report does not depend on which module finished first. */
  private static List<JsonObject> inSourceOrder(Collection<JsonObject> items) {
    return items.stream()
        .sorted(
            Comparator.comparing(
                item -> Json.objects(item, "locations").get(0),
                Comparator.comparing(SarifLog::uri).thenComparingInt(SarifLog::offset)))
        .toList();
  }

  private static String uri(JsonObject location) {
    return Json.member(location, "physicalLocation", "artifactLocation", "uri").getAsString();
  }

  private static int offset(JsonObject location) {
    JsonObject region = location.getAsJsonObject("physicalLocation").getAsJsonObject("region");
    return region != null && region.has("charOffset") ? region.get("charOffset").getAsInt() : 0;
  }
}
