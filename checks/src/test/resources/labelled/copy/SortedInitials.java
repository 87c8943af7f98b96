// kind: waste
// want: A.B.C
// fix: exact
// about: a sorted pipeline is collected to a commented local and streamed once more
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class SortedInitials {
  static String initials(Set<String> names) {
    // alphabetical, for the door sign
    List<String> sorted = names.stream().sorted().collect(Collectors.toList());
    return sorted.stream().map(name -> name.substring(0, 1)).collect(Collectors.joining("."));
  }

  public static String run() throws Exception {
    return initials(Set.of("Cy", "Al", "Bo"));
  }
}
