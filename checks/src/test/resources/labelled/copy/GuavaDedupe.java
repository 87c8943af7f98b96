// kind: clean
// want: b-a
// about: ImmutableSet.copyOf drops repeats before String.join
import com.google.common.collect.ImmutableSet;
import java.util.List;

public class GuavaDedupe {
  static String path(List<String> stops) {
    return String.join("-", ImmutableSet.copyOf(stops));
  }

  public static String run() throws Exception {
    return path(List.of("b", "a", "b"));
  }
}
