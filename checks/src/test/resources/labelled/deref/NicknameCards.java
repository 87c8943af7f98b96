// kind: bug
// want: [aka Ace]
// fix: exact
// about: an Optional is concatenated after a filter on isPresent
import java.util.List;
import java.util.Optional;

public class NicknameCards {
  static List<String> cards(List<Optional<String>> nicknames) {
    return nicknames.stream().filter(Optional::isPresent).map(nick -> "aka " + nick).toList();
  }

  public static String run() throws Exception {
    return cards(List.of(Optional.empty(), Optional.of("Ace"))).toString();
  }
}
