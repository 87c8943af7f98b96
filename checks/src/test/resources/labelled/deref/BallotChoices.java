// kind: bug
// want: [yes]
// fix: exact
// about: plain strings are looked up in a list of Optionals
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

public class BallotChoices {
  static List<String> chosen(List<String> options, List<Optional<String>> ballots) {
    List<String> chosen = new ArrayList<>();
    for (String option : options) {
      if (ballots.contains(option)) {
        chosen.add(option);
      }
    }
    return chosen;
  }

  public static String run() throws Exception {
    return chosen(List.of("yes", "no"), List.of(Optional.of("yes"), Optional.empty())).toString();
  }
}
