import java.util.*;

class Client {
  void anUnseenIteratorClassMayBeRefilled(Inbox reader, List<String> jobs, List<String> out) {
    for (String job : jobs) {
      Inbox.refill();
      while (reader.hasNext()) {
        out.add(reader.next());
      }
    }
  }

  void aPlainIteratorIsNot(Iterator<String> reader, List<String> jobs, List<String> out) {
    for (String job : jobs) {
      Inbox.refill();
      // finding: [IteratorReuse] 'reader' was drained by the loop in an earlier round of the loop on line 14, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
      while (reader.hasNext()) {
        out.add(reader.next());
      }
    }
  }
}
