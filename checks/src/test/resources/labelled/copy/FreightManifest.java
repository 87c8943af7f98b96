// kind: waste
// want: 19
// fix: exact
// about: a copy constructor with explicit type arguments sits in parentheses behind a cast in the loop header
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class FreightManifest {
  static int totalKilos(Set<Integer> crates) {
    int total = 0;
    for (int kilos : (List<Integer>) (new ArrayList<Integer>(crates))) {
      total += kilos;
    }
    return total;
  }

  public static String run() throws Exception {
    return String.valueOf(totalKilos(Set.of(4, 15)));
  }
}
