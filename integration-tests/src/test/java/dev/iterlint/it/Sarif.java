package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** The one run in a report that has passed the SARIF 2.1.0 schema. */
record Sarif(JsonNode run) {
  static Sarif read(Path file) throws IOException {
    JsonNode report = new ObjectMapper().readTree(file.toFile());
    try (InputStream schema = Sarif.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                  .getSchema(schema)
                  .validate(report))
          .isEmpty();
    }
    return new Sarif(Iterables.getOnlyElement(report.get("runs")));
  }

  boolean successful() {
    return Iterables.getOnlyElement(run.get("invocations"))
        .get("executionSuccessful")
        .booleanValue();
  }

  /** The file of each result. */
  List<String> files() {
    return Streams.stream(run.get("results"))
        .map(result -> result.findValue("uri").asText())
        .toList();
  }

  List<String> filesWithNotifications() {
    return run.get("invocations").findValuesAsText("uri");
  }

  /** The text in a region, on which its lines and columns must agree with its offsets. */
  static String text(String source, JsonNode region) {
    int start = offset(source, region, "start");
    int end = offset(source, region, "end");
    assertThat(region.get("charOffset").asInt()).isEqualTo(start);
    assertThat(region.get("charLength").asInt()).isEqualTo(end - start);
    return source.substring(start, end);
  }

  /** The source after a fix, applied as a viewer would. */
  static String apply(String source, JsonNode fix) {
    StringBuilder fixed = new StringBuilder(source);
    JsonNode change = Iterables.getOnlyElement(fix.get("artifactChanges"));
    for (JsonNode edit : ImmutableList.copyOf(change.get("replacements")).reverse()) {
      JsonNode region = edit.get("deletedRegion");
      fixed.replace(
          offset(source, region, "start"),
          offset(source, region, "end"),
          edit.at("/insertedContent/text").asText());
    }
    return fixed.toString();
  }

  private static int offset(String source, JsonNode region, String edge) {
    int lineStart = 0;
    for (int line = 1; line < region.get(edge + "Line").asInt(); line++) {
      lineStart = source.indexOf('\n', lineStart) + 1;
    }
    return lineStart + region.get(edge + "Column").asInt() - 1;
  }
}
