// kind: waste
// want: 2
// fix: exact
// about: the loop over a copy calls two pure private helpers
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public class CrosswordClues {
  record Clue(String answer, int slots) {}

  private static String letters(String text) {
    return text.replace(" ", "");
  }

  private static boolean fits(Clue clue) {
    return letters(clue.answer()).length() == clue.slots();
  }

  static int fitting(Collection<Clue> clues) {
    int count = 0;
    var snapshot = new ArrayList<Clue>(clues);
    for (var clue : snapshot) {
      if (!fits(clue)) {
        continue;
      }
      count++;
    }
    return count;
  }

  public static String run() throws Exception {
    return "" + fitting(List.of(new Clue("ice age", 6), new Clue("ox", 3), new Clue("elm", 3)));
  }
}
