// kind: waste
// want: [de, fr]
// fix: exact
// about: toCollection(ArrayList::new) is streamed again for a sort
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

public class LocaleFolders {
  static List<String> languages(List<String> tags) {
    return tags.stream()
        .map(String::trim)
        .collect(Collectors.toCollection(ArrayList::new))
        .stream()
        .sorted()
        .toList();
  }

  public static String run() throws Exception {
    return languages(List.of(" fr", "de ")).toString();
  }
}
