package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Libraries are read, and never run. */
final class ClassPathTest extends InACheckout {
  @Test
  void classPathFindsMoreAndItsLackIsMentionedOnce() throws IOException {
    Path classes =
        compile(
            "lib/Store.java",
            "package lib; public class Store { public java.util.List<String> names; }");
    for (String name : List.of("A", "B")) {
      project.write(
          name + ".java",
          "class "
              + name
              + " { void m(lib.Store s) { for (String n : s.names) s.names.remove(n); } }");
    }

    assertThat(project.check().exitedWith(0).err())
        .isEqualTo(
            "note: 2 files use code that was not found; a class path would find more, and make more fixes sure\n");
    Sandbox.Run run = project.check("--classpath", classes.toString()).exitedWith(1);
    assertThat(run.findings()).containsExactly("A.java:1", "B.java:1");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void processorsAndPluginsOnItDoNotStart() throws IOException {
    Path trace = outside.resolve("started");
    Path classes =
        compile(
            "Eager.java",
            """
        public class Eager extends javax.annotation.processing.AbstractProcessor implements com.sun.source.util.Plugin {
          static { new java.io.File("%s").mkdir(); }
          public String getName() { return "Eager"; }
          public boolean autoStart() { return true; }
          public void init(com.sun.source.util.JavacTask task, String... arguments) {}
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types, javax.annotation.processing.RoundEnvironment round) { return false; }
        }
        """
                .formatted(trace.toString().replace('\\', '/')));
    new Sandbox(classes).write("META-INF/services/com.sun.source.util.Plugin", "Eager");
    new Sandbox(classes).write("META-INF/services/javax.annotation.processing.Processor", "Eager");
    Path source = project.write("Names.java", Sandbox.BUGGY);

    project.check("--classpath", classes.toString()).exitedWith(1);
    assertThat(Files.exists(trace)).isFalse();

    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-cp", classes.toString(), source.toString());
    assertWithMessage("plain javac starts the plugin").that(Files.exists(trace)).isTrue();
  }

  private Path compile(String path, String source) throws IOException {
    Path classes = outside.resolve("classes");
    Path file = new Sandbox(outside).write("library/" + path, source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), file.toString()))
        .isEqualTo(0);
    return classes;
  }
}
