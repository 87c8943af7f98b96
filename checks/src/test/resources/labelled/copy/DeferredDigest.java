// kind: clean
// want: a,b
// about: the copy is read in a lambda that runs after the source has changed
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class DeferredDigest {
  private final List<String> unread = new ArrayList<>();

  Supplier<String> digest() {
    List<String> items = new ArrayList<>(unread);
    return () -> String.join(",", items);
  }

  void receive(String item) {
    unread.add(item);
  }

  public static String run() throws Exception {
    DeferredDigest inbox = new DeferredDigest();
    inbox.receive("a");
    inbox.receive("b");
    Supplier<String> nightly = inbox.digest();
    inbox.receive("c");
    return nightly.get();
  }
}
