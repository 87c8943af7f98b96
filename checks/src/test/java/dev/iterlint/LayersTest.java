package dev.iterlint;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point down only, and the families do not import each other. */
final class LayersTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/iterlint");
  private static final Pattern USE = Pattern.compile("dev\\.iterlint\\.([a-z]+)\\.");
  private static final ImmutableList<String> SHARED_BOTTOM_UP =
      ImmutableList.of(
          "syntax", "model", "flow", "identity", "traversal", "effects", "fix", "report");
  private static final ImmutableSet<String> FAMILIES =
      ImmutableSet.of("reuse", "mutation", "copy", "deref");

  @Test
  void packagesUseOnlyThoseBelowThem() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String own = SOURCE.relativize(file).getName(0).toString();
        List<String> allowed =
            new ArrayList<>(
                FAMILIES.contains(own)
                    ? SHARED_BOTTOM_UP
                    : SHARED_BOTTOM_UP.subList(0, SHARED_BOTTOM_UP.indexOf(own)));
        allowed.add(own);
        List<String> used =
            USE.matcher(Files.readString(file))
                .results()
                .map(use -> use.group(1))
                .distinct()
                .toList();
        assertWithMessage("packages allowed in %s", file)
            .that(allowed)
            .containsAtLeastElementsIn(used);
      }
    }
  }
}
