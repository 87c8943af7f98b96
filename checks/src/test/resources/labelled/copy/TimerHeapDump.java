// kind: clean
// want: 1>4>7> left=3
// about: a priority queue is copied so that polling it in order leaves the original whole
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;

public class TimerHeapDump {
  private final PriorityQueue<Long> deadlines = new PriorityQueue<Long>();

  String dump() {
    StringBuilder out = new StringBuilder();
    Queue<Long> scratch = new PriorityQueue<Long>(deadlines);
    for (Long due = scratch.poll(); due != null; due = scratch.poll()) {
      out.append(due).append('>');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    TimerHeapDump timers = new TimerHeapDump();
    Collections.addAll(timers.deadlines, 7L, 1L, 4L);
    return timers.dump() + " left=" + timers.deadlines.size();
  }
}
