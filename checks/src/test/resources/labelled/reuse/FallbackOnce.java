// kind: clean
// want: b
// about: a stream is consumed in an orElseGet lambda, which runs at most once
import java.util.Optional;
import java.util.stream.Stream;

public class FallbackOnce {
  static String pick(Optional<String> chosen, Stream<String> others) {
    return chosen
        .map(name -> name + others.count())
        .orElseGet(() -> others.findFirst().orElse("none"));
  }

  public static String run() throws Exception {
    return pick(Optional.empty(), Stream.of("b", "c"));
  }
}
