// kind: clean
// want: [1-6, 8-9]
// about: after a merge a labelled continue starts both traversals afresh
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class IntervalCoalescer {
  record Span(int from, int to) {
    @Override
    public String toString() {
      return from + "-" + to;
    }
  }

  static void coalesce(List<Span> spans) {
    restart:
    while (true) {
      for (Span left : spans) {
        for (Span right : spans) {
          if (left.from < right.from && right.from <= left.to) {
            spans.remove(right);
            spans.set(spans.indexOf(left), new Span(left.from, Math.max(left.to, right.to)));
            continue restart;
          }
        }
      }
      return;
    }
  }

  public static String run() throws Exception {
    List<Span> spans = new ArrayList<>();
    Collections.addAll(spans, new Span(1, 3), new Span(2, 5), new Span(8, 9), new Span(5, 6));
    coalesce(spans);
    return spans.toString();
  }
}
