// kind: clean
// want: true,false
// about: a reversed copy is compared with its source, not just read backwards
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class PalindromeBeads {
  static boolean symmetric(List<String> beads) {
    List<String> mirrored = new ArrayList<>(beads);
    Collections.reverse(mirrored);
    return mirrored.equals(beads);
  }

  public static String run() throws Exception {
    return symmetric(List.of("r", "g", "r")) + "," + symmetric(List.of("r", "g"));
  }
}
