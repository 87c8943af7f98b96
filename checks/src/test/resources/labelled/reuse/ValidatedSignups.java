// kind: bug
// want: [ann, bo]
// fix: exact
// about: an anyMatch guard that throws is followed by a collect of the same stream
import java.util.List;
import java.util.stream.Stream;

public class ValidatedSignups {
  static List<String> accept(List<String> names) {
    Stream<String> trimmed = names.stream().map(String::trim);
    if (trimmed.anyMatch(String::isEmpty)) {
      throw new IllegalArgumentException("blank name");
    }
    return trimmed.toList();
  }

  public static String run() throws Exception {
    return accept(List.of(" ann", "bo ")).toString();
  }
}
