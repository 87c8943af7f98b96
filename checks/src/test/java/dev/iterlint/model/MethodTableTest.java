package dev.iterlint.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.testing.Snippet;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

final class MethodTableTest {
  private static final Path SOURCE = Path.of("src/main/java");

  /** Classes that the JDK or the test class path may lack. */
  private static final Pattern OPTIONAL =
      Pattern.compile("java\\.util\\.(Sequenced.*|stream\\.Gatherer)|org\\.junit\\..*");

  /** Methods that came after JDK 17. */
  private static final Pattern LATER = Pattern.compile("gather|unmodifiableSequenced.*");

  @Test
  void everyRowOfEveryTableNamesARealMethod() throws Exception {
    SourceUnit unit = Snippet.members("").unit();
    List<MethodTable.Row<?>> rows = allRows();
    List<String> unresolved = new ArrayList<>();
    for (MethodTable.Row<?> row : rows) {
      ClassSymbol owner = find(row.owner(), unit);
      boolean resolves =
          owner == null
              ? OPTIONAL.matcher(row.owner()).matches()
              : Iterables.any(
                  owner.members().getSymbolsByName(unit.state().getName(row.name())),
                  member -> member instanceof MethodSymbol method && row.fits(method));
      if (!resolves && !(Runtime.version().feature() < 24 && LATER.matcher(row.name()).matches())) {
        unresolved.add(row.owner() + "." + row.name());
      }
    }
    assertThat(rows).isNotEmpty();
    assertThat(unresolved).isEmpty();
  }

  @Test
  void everyListedClassExists() {
    SourceUnit unit = Snippet.members("").unit();
    List<String> names = new ArrayList<>(Sets.union(Purity.VALUE_CLASSES, Purity.ACCUMULATORS));
    Stream.of(Trait.values()).forEach(trait -> names.addAll(trait.classes));
    assertThat(
            names.stream()
                .filter(name -> find(name, unit) == null && !OPTIONAL.matcher(name).matches()))
        .isEmpty();
  }

  @Test
  void everyHolderHasItsAccessor() {
    SourceUnit unit = Snippet.members("").unit();
    for (MethodTable.Row<Content.Kind> row : Content.TABLE.rows()) {
      ClassSymbol holder = find(row.owner(), unit);
      assertWithMessage(row.owner())
          .that(
              Content.of(holder == null ? null : holder.type, unit).stream().map(Content::accessor))
          .contains(row.name());
    }
  }

  @Test
  void aTypeVariableThatIsBoundByAnotherHoldsWhatThatDoes() {
    Snippet code =
        Snippet.members(
            "<S extends Supplier<String>, T extends S> Object use(T lazy) { return lazy; }");
    assertThat(Content.of(code.at("lazy").type(), code.unit()).stream().map(Content::accessor))
        .containsExactly("get");
  }

  @Test
  void rowsCoverOverridesButNotNamesakes() {
    Snippet code =
        Snippet.members(
            """
            static class Shelf extends ArrayList<String> { void add(String title, int copies) {} }
            void use(Shelf shelf, List<Integer> numbers, Deque<String> queue) {
              shelf.add("a");
              shelf.add("a", 2);
              numbers.remove(1);
              numbers.remove((Object) 1);
              queue.remove();
            }
            """);
    Function<String, Change> change = call -> Change.of(code.call(call));
    assertThat(change.apply("shelf.add(\"a\")")).isEqualTo(Change.ADDS);
    assertThat(change.apply("shelf.add(\"a\", 2)")).isNull();
    assertThat(change.apply("numbers.remove(1)")).isEqualTo(Change.REMOVES_AT);
    assertThat(change.apply("numbers.remove((Object) 1)")).isEqualTo(Change.REMOVES);
    assertThat(change.apply("queue.remove()")).isEqualTo(Change.REMOVES_SOME);
  }

  /** The rows of the roles, of the traits, and of every table in a static field. */
  private static List<MethodTable.Row<?>> allRows()
      throws IOException, ReflectiveOperationException {
    List<MethodTable.Row<?>> rows = new ArrayList<>();
    Stream.of(Role.values()).forEach(role -> rows.addAll(role.methods.rows()));
    Stream.of(Trait.values()).forEach(trait -> rows.addAll(trait.factories.rows()));
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("MethodTable<")) {
          String name =
              SOURCE
                  .relativize(file)
                  .toString()
                  .replace(".java", "")
                  .replace(File.separatorChar, '.');
          for (Field field : Class.forName(name).getDeclaredFields()) {
            field.setAccessible(true);
            if (field.getType() == MethodTable.class
                && java.lang.reflect.Modifier.isStatic(field.getModifiers())) {
              rows.addAll(((MethodTable<?>) field.get(null)).rows());
            }
          }
        }
      }
    }
    return rows;
  }

  private static @Nullable ClassSymbol find(String name, SourceUnit unit) {
    return (ClassSymbol) unit.state().getElements().getTypeElement(name);
  }
}
