// kind: clean
// want: [push, push, add, pop]
// about: the element removed at the index is replaced at the same index
import java.util.LinkedList;
import java.util.List;
import java.util.Map;

public class MacroExpander {
  static void inline(List<String> program, Map<String, String> macros) {
    for (int i = 0; i < program.size(); i++) {
      String word = program.get(i);
      if (word.startsWith("$")) {
        program.remove(i);
        String body = macros.getOrDefault(word, "nop");
        program.add(i, body);
      }
    }
  }

  public static String run() throws Exception {
    List<String> program = new LinkedList<>(List.of("$p", "$p", "add", "$q"));
    inline(program, Map.of("$p", "push", "$q", "pop"));
    return program.toString();
  }
}
