import java.util.*;

class NullTestIsMeant {
  long aMissingKeyGivesNull(List<String> keys, Map<String, Optional<String>> cache) {
    return keys.stream().map(cache::get)
        .filter(Objects::nonNull)
        .count();
  }

  List<String> aLaterStageCopes(List<Optional<String>> found) {
    return found.stream().filter(Objects::nonNull).flatMap(Optional::stream).toList();
  }

  List<String> nothingCopes(List<Optional<String>> found) {
    // finding: [HolderAsElement] 'Objects::nonNull' lets every Optional through, because an empty one is not null; test isPresent() (suggested fix: keep the Optionals that are present)
    return found.stream().filter(Objects::nonNull).map(Optional::get).toList();
  }
}
