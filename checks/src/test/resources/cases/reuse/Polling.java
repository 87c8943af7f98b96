import java.util.*;

class Polling {
  volatile boolean running;

  void openEnded(Iterator<String> messages, List<String> out) {
    while (running) {
      messages.forEachRemaining(out::add);
    }
  }

  void counted(Iterator<String> messages, List<String> out) {
    for (int round = 0; round < 3; round++) {
      // finding: [IteratorReuse] 'messages' was drained by forEachRemaining() in an earlier round of the loop on line 13, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
      messages.forEachRemaining(out::add);
    }
  }
}
