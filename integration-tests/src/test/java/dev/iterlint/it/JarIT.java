package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

final class JarIT {
  @Test
  void addsNoForeignClassToTheProcessorPath() throws IOException {
    try (ZipFile jar = new ZipFile(Tools.JAR.toFile())) {
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes).contains("dev/iterlint/shaded/gson/JsonObject.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/iterlint/"))).isEmpty();
    }
  }

  @Test
  void jarsHoldTheLicencesOfWhatTheyBundle() throws IOException {
    try (ZipFile plugin = new ZipFile(Tools.JAR.toFile());
        ZipFile commandLine = new ZipFile(Tools.COMMAND_LINE.toFile())) {
      assertThat(plugin.getEntry("META-INF/licenses/gson.txt")).isNotNull();
      assertThat(
              commandLine.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith("META-INF/licenses/"))
                  .map(name -> name.substring("META-INF/licenses/".length())))
          .containsAtLeast("antlr.txt", "apache-2.0.txt", "gson.txt", "jgit.html", "slf4j.txt");
    }
  }
}
