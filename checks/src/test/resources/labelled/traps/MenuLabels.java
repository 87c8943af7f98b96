// kind: bug
// want: [b, d] [File, B, D]
// fix: exact
// about: a counter in the body follows the index
import java.util.ArrayList;
import java.util.List;

public class MenuLabels {
  final List<String> actions = new ArrayList<>(List.of("-a","-x","b","-c","d"));
  final List<String> labels = new ArrayList<>(List.of("File","A","X","B","C","D"));
  void dropDisabled(int offset) {
    int slot = offset;
    for (int i = 0; i < actions.size(); i++) {
      if (actions.get(i).startsWith("-")) {
        actions.remove(i);
        labels.remove(slot);
      }
      slot++;
    }
  }
  public static String run() throws Exception {
    MenuLabels o = new MenuLabels();
    o.dropDisabled(1);
    return o.actions + " " + o.labels;
  }
}
