// kind: bug
// want: a;b;total 2;
// fix: exact
// about: the list iterator appends at the end before the second pass
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class FooterAppend {
  static String render(List<String> lines) {
    ListIterator<String> it = lines.listIterator();
    int n = 0;
    while (it.hasNext()) {
      it.set(it.next().trim());
      n++;
    }
    it.add("total " + n);
    StringBuilder out = new StringBuilder();
    while (it.hasNext()) {
      out.append(it.next()).append(';');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return render(new ArrayList<>(List.of(" a", "b ")));
  }
}
