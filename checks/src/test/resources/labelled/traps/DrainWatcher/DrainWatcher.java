// kind: bug
// want: 2 0
// fix: exact
// about: jobs counted before and after waiting for a worker
import java.util.stream.Stream;

public class DrainWatcher {
  static String watch(JobBoard board, Thread worker) throws InterruptedException {
    Stream<String> open = board.getOpen().stream();
    long queued = open.count();
    worker.start();
    worker.join();
    return queued + " " + open.count();
  }
  public static String run() throws Exception {
    JobBoard b = new JobBoard();
    return watch(b, new Thread(b::finishAll));
  }
}
