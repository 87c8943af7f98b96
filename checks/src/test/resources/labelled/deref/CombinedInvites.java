// kind: clean
// want: [al, bo, cy]
// about: Stream.of of lists is flattened, also with one list and a step in between
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public class CombinedInvites {
  static List<String> invites(List<String> family, List<String> friends, List<String> late) {
    Stream<String> early = Stream.of(family, friends).flatMap(List::stream);
    Stream<String> rest = Stream.of(late).filter(Objects::nonNull).flatMap(Collection::stream);
    return Stream.concat(early, rest).toList();
  }

  public static String run() throws Exception {
    return invites(List.of("al"), List.of("bo"), List.of("cy")).toString();
  }
}
