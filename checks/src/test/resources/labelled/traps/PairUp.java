// kind: clean
// want: [a&b, c&d, e&f]
// fix: exact
// about: joins players two by two
import java.util.*;

public class PairUp {
  public static String run() {
    List<String> teams = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f"));
    for (int i = 1; i < teams.size(); i++) {
      String partner = teams.remove(i);
      teams.set(i - 1, teams.get(i - 1) + "&" + partner);
    }
    return teams.toString();
  }
}
