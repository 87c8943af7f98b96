// kind: bug
// want: [[jam, tea], [oil, rice]]
// fix: exact
// about: a labelled continue resumes the very loop whose list was changed
import java.util.ArrayList;
import java.util.List;

public class AisleRecall {
  static void recall(List<String> aisle, List<String> banned) {
    items:
    for (String item : aisle) {
      for (String word : banned) {
        if (item.equals(word)) {
          aisle.remove(item);
          continue items;
        }
      }
    }
  }

  public static String run() throws Exception {
    List<List<String>> aisles = new ArrayList<>();
    aisles.add(new ArrayList<>(List.of("egg", "jam", "tea")));
    aisles.add(new ArrayList<>(List.of("nut", "oil", "rice")));
    for (List<String> aisle : aisles) {
      recall(aisle, List.of("nut", "egg"));
    }
    return aisles.toString();
  }
}
