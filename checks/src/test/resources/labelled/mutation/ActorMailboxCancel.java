// kind: clean
// want: [2]
// about: a Queue field is given a LinkedBlockingQueue through a constructor with a capacity
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;

public class ActorMailboxCancel {
  private final Queue<Integer> mailbox;

  ActorMailboxCancel(int capacity) {
    this.mailbox = new LinkedBlockingQueue<>(capacity);
  }

  void cancelOdd() {
    for (Integer id : mailbox) {
      if (id % 2 != 0) {
        mailbox.remove(id);
      }
    }
  }

  public static String run() throws Exception {
    ActorMailboxCancel actor = new ActorMailboxCancel(8);
    actor.mailbox.addAll(List.of(1, 2, 3));
    actor.cancelOdd();
    return actor.mailbox.toString();
  }
}
