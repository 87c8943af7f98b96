// kind: bug
// want: [rye, spelt]
// fix: exact
// about: the removal condition throws a checked exception, so it cannot move into removeIf
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

public class BakeryProofing {
  static boolean spoiled(String dough) throws IOException {
    if (dough.isEmpty()) {
      throw new IOException("no label");
    }
    return dough.startsWith("old");
  }

  static void tidy(List<String> rack) throws IOException {
    for (String dough : rack) {
      if (spoiled(dough)) {
        rack.remove(dough);
      }
    }
  }

  public static String run() throws Exception {
    List<String> rack = new ArrayList<>(List.of("old wheat", "rye", "old oat", "spelt"));
    tidy(rack);
    return rack.toString();
  }
}
