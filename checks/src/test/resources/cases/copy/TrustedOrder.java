import java.util.*;

class TrustedOrder {
  long kinds(List<String> names) {
    return names.stream().sorted().toList().stream()
        .distinct()
        .count();
  }

  long ofSet(Set<String> names) {
    return new ArrayList<>(names).stream().distinct().count();
  }

  long ofList(List<String> names) {
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by the stream on line 16; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return new ArrayList<>(names).stream().distinct().count();
  }
}
