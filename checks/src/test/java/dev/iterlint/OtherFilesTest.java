package dev.iterlint;

import static com.google.common.truth.Truth.assertThat;

import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the checks assume about classes that they cannot see into. */
final class OtherFilesTest {
  private static final String OTHER =
      """
      import java.util.*;
      abstract class Other implements Iterator<String> {
        private int weight;
        static final Map<String, String> BY_NAME = new java.util.concurrent.ConcurrentHashMap<>();
        static final List<String> NAMES = new ArrayList<>();
        static <E> Set<E> newConcurrentSet() { return java.util.concurrent.ConcurrentHashMap.newKeySet(); }
        static <E> Set<E> newPlainSet() { return new HashSet<>(); }
        static void refill() {}
        Other merge(Other other) { weight += other.weight; return this; }
      }
      record Amount(int cents) {
        Amount plus(int more) { return new Amount(cents + more); }
      }
      """;

  @TempDir Path folder;

  @Test
  void aFactoryIsConcurrentIfItsNameSaysSo() throws IOException {
    String code =
        "final Set<String> seen = Other.%s(); void run() { for (String s : seen) seen.remove(s); }";
    assertThat(checksThatReport(code.formatted("newConcurrentSet"))).isEmpty();
    assertThat(checksThatReport(code.formatted("newPlainSet")))
        .containsExactly("MutationDuringIteration");
  }

  @Test
  void aMapInAnUnseenFieldMayBeConcurrentButAListIsTakenAsPlain() throws IOException {
    assertThat(
            checksThatReport(
                "void run() { for (String s : Other.BY_NAME.keySet()) Other.BY_NAME.remove(s); }"))
        .isEmpty();
    assertThat(
            checksThatReport("void run() { for (String s : Other.NAMES) Other.NAMES.remove(s); }"))
        .containsExactly("MutationDuringIteration");
  }

  @Test
  void anUnseenIteratorClassMayBeRefilled() throws IOException {
    String code =
        """
        void run(%s reader, List<String> jobs, List<String> out) {
          for (String job : jobs) {
            Other.refill();
            while (reader.hasNext()) out.add(reader.next());
          }
        }
        """;
    assertThat(checksThatReport(code.formatted("Other"))).isEmpty();
    assertThat(checksThatReport(code.formatted("Iterator<String>")))
        .containsExactly("IteratorReuse");
  }

  @Test
  void anUnseenMethodMayUpdateAMutableElementButNotAnImmutableOne() throws IOException {
    assertThat(
            checksThatReport("void run(List<Other> all) { for (Other o : all) o = o.merge(o); }"))
        .isEmpty();
    assertThat(
            checksThatReport("void run(List<Amount> all) { for (Amount a : all) a = a.plus(1); }"))
        .containsExactly("LostElementWrite");
  }

  private List<String> checksThatReport(String members) throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("Other.java"), OTHER),
            Files.writeString(
                folder.resolve("User.java"), "import java.util.*; class User { " + members + " }"));
    return new Javac(Javac.checksOf(""))
        .analyse(files, folder.resolve("classes")).stream().map(Javac.Report::check).toList();
  }
}
