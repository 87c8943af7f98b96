// kind: bug
// want: 2 5
// fix: exact
// about: generic getter as a method reference
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

public class TypedAttributes {
  static final Map<String, Object> ATTRIBUTES = Map.of("x", "ab", "y", "cde");
  @SuppressWarnings("unchecked")
  static <T> T attribute(String key) {
    return (T) ATTRIBUTES.get(key);
  }
  static String sizes(List<String> keys) {
    Stream<String> texts = keys.stream().map(TypedAttributes::attribute);
    long n = texts.count();
    return n + " " + texts.mapToInt(String::length).sum();
  }

  public static String run() throws Exception {
    return String.valueOf(sizes(List.of("x", "y")));
  }
}
