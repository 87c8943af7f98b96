// kind: waste
// want: at c<at b<at a<
// fix: exact
// about: a LinkedList is copied and reversed only to be read backwards
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

public class StackTraceFormatter {
  private final LinkedList<String> frames = new LinkedList<String>();

  void enter(String frame) {
    frames.addLast(frame);
  }

  String format() {
    List<String> innermostFirst = new ArrayList<String>(frames);
    Collections.reverse(innermostFirst);
    StringBuilder out = new StringBuilder();
    for (String frame : innermostFirst) {
      out.append("at ").append(frame).append('<');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    StackTraceFormatter trace = new StackTraceFormatter();
    trace.enter("a");
    trace.enter("b");
    trace.enter("c");
    return trace.format();
  }
}
