// kind: clean
// want: 2
// about: a null filter on Optionals drops keys that the map does not have
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public class OptionalSlots {
  static long answered(List<String> questions, Map<String, Optional<String>> answers) {
    return questions.stream().map(answers::get).filter(Objects::nonNull).count();
  }

  public static String run() throws Exception {
    return "" + answered(List.of("a", "b", "c"), Map.of("a", Optional.of("y"), "b", Optional.empty()));
  }
}
