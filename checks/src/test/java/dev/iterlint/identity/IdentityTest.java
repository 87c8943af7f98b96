package dev.iterlint.identity;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class IdentityTest {
  private static final String MEMBERS =
      """
      final Map<String, List<String>> map = new HashMap<>();
      final Set<String> keys = map.keySet();
      final List<String> safe = make();
      List<String> list = new ArrayList<>();
      record Box(List<String> items) {}
      static List<String> make() { return Collections.synchronizedList(new CopyOnWriteArrayList<>()); }
      List<String> getList() { return Collections.unmodifiableList(list); }
      List<String> copy() { return new ArrayList<>(list); }
      void reset() { list = new ArrayList<>(); }
      void use(Object value) {}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          use(this.list);                                  | this.list
          var a = list; var b = (a); use(b);               | this.list
          use(other.getList());                            | other.list.READ_ONLY
          use(other.keys);                                 | other.map.KEYS
          use(box.items().subList(0, 1));                  | box.items.SUB_LIST
          use(map.get(key));                               | this.map.ELEMENT[key]
          use(Iterables.filter(map.keySet(), k -> true));  | this.map.KEYS.FILTERED
          use(copy());                                     | RESULT
          var old = list; list = copy(); use(old);         | old
          var old = list; reset(); use(old);               | old
          var old = list; use(old); reset();               | this.list
          var old = map.get(key); map.remove(key); use(old); | old
          var a = list; a = copy(); use(a);                | a
          """)
  void routes(String statements, String route) {
    Snippet code = sample(statements);
    assertThat(Identity.of(used(code)).toString()).isEqualTo(route);
  }

  @Test
  void originsFollowFactoriesAndViews() {
    Snippet code = sample("use(other.safe.subList(0, 1));");
    Origins origins = Origins.of(used(code));
    assertThat(origins.sources().stream().map(source -> code.unit().source(source.tree())))
        .containsExactly("new CopyOnWriteArrayList<>()");
    assertThat(origins.mayBe(Trait.CONCURRENT)).isTrue();
    assertThat(origins.isOpen()).isFalse();
  }

  @Test
  void aFieldThatOthersCanAssignIsOpen() {
    Snippet code = sample("use(list);");
    Origins origins = Origins.of(used(code));
    assertThat(origins.isOpen()).isTrue();
    assertThat(origins.mayBe(Trait.CONCURRENT)).isFalse();
  }

  private static Snippet sample(String statements) {
    return Snippet.members(
        MEMBERS + "void m(Sample other, Box box, String key) {" + statements + "}");
  }

  private static Place used(Snippet code) {
    return Iterables.getLast(
        code.unit().index().callsNamed(List.of("use")).stream()
            .map(path -> Call.at(path).argument(0))
            .toList());
  }
}
