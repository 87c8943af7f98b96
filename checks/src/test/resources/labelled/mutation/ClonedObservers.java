// kind: clean
// want: []
// about: the loop runs over a clone taken under a lock
import java.util.ArrayList;
import java.util.List;

public class ClonedObservers {
  private final ArrayList<String> observers = new ArrayList<>();

  @SuppressWarnings("unchecked")
  void closeAll() {
    List<String> current;
    synchronized (this) {
      current = (List<String>) observers.clone();
    }
    for (String observer : current) {
      observers.remove(observer);
    }
  }

  public static String run() throws Exception {
    ClonedObservers subject = new ClonedObservers();
    subject.observers.addAll(List.of("a", "b", "c"));
    subject.closeAll();
    return subject.observers.toString();
  }
}
