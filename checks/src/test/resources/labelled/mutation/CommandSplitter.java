// kind: bug
// want: run [a, b]
// fix: open
// about: a subList is read after its parent lost the first word
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class CommandSplitter {
  record Command(String verb, List<String> operands) {}

  static Command parse(String line) {
    List<String> words = new ArrayList<>(Arrays.asList(line.split(" ")));
    if (words.size() < 2) {
      return new Command(line, List.of());
    }
    List<String> operands = words.subList(1, words.size());
    String verb = words.remove(0);
    return new Command(verb, List.copyOf(operands));
  }

  public static String run() throws Exception {
    Command command = parse("run a b");
    return command.verb() + " " + command.operands();
  }
}
