// kind: bug
// want: 3:[a, , b] [a, b]
// fix: exact
// about: after two passes a callback gets the iterator and removes through it
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

public class HandlerRemoves {
  static String inspect(List<String> names, Consumer<Iterator<String>> editor) {
    Iterator<String> it = names.iterator();
    int n = Iterators.size(it);
    String shown = Iterators.toString(it);
    editor.accept(it);
    return n + ":" + shown;
  }

  public static String run() throws Exception {
    List<String> names = new ArrayList<>(List.of("a", "", "b"));
    return inspect(names, each -> Iterators.removeIf(each, String::isEmpty)) + " " + names;
  }
}
