// kind: bug
// want: [ann, bob]
// fix: exact
// about: a semaphore decides, and names repeat
import java.util.*;
import java.util.concurrent.*;

public class AdmitByPermit {
  static final List<String> requests = new ArrayList<>();
  static void reject(String user) { requests.remove(user); }
  static void admit(Semaphore permits) { for (String user : requests) { if (!permits.tryAcquire()) { reject(user); } } }

  public static String run() throws Exception {
    requests.addAll(List.of("ann","bob","ann","cy","dee")); admit(new Semaphore(2)); return requests.toString();
  }
}
