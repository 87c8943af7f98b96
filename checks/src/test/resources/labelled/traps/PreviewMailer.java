// kind: clean
// want: []
// fix: exact
// about: a preview drains the iterator, so nothing is sent; it works, though a return would be clearer
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PreviewMailer {
  static void send(List<String> users, boolean previewOnly, List<String> sent) {
    Iterator<String> it = users.iterator();
    if (previewOnly) {
      System.out.println("preview, nothing is sent: " + Iterators.toString(it));
    }
    while (it.hasNext()) sent.add(it.next());
  }
  public static String run() throws Exception {
    List<String> sent = new ArrayList<>(); send(List.of("a"), true, sent); return sent.toString();
  }
}
