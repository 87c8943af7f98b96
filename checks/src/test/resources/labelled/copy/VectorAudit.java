// kind: clean
// want: 5
// about: a Vector is turned into an array in one atomic step, since its iterator is not thread-safe
import java.util.Vector;

public class VectorAudit {
  private final Vector<String> events = new Vector<>();

  Thread logLater(String event) {
    Thread writer = new Thread(() -> events.add(event));
    writer.start();
    return writer;
  }

  int bytes() {
    int bytes = 0;
    for (String event : events.toArray(new String[0])) {
      bytes += event.length();
    }
    return bytes;
  }

  public static String run() throws Exception {
    VectorAudit audit = new VectorAudit();
    audit.logLater("login").join();
    return String.valueOf(audit.bytes());
  }
}
