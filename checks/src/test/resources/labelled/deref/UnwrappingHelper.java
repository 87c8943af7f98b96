// kind: clean
// want: 1
// about: a helper that takes Object unwraps an Optional before it forwards to contains
import java.util.List;
import java.util.Optional;
import java.util.Set;

public class UnwrappingHelper {
  private final Set<String> muted = Set.of("ads");

  private boolean isMuted(Object topic) {
    if (topic instanceof Optional<?> optional) {
      topic = optional.isPresent() ? optional.get() : "";
    }
    return muted.contains(topic);
  }

  long count(List<Optional<String>> topics) {
    return topics.stream().filter(this::isMuted).count();
  }

  public static String run() throws Exception {
    return "" + new UnwrappingHelper().count(List.of(Optional.of("ads"), Optional.empty()));
  }
}
