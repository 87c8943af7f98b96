// kind: clean
// want: [a, c] failed=[b]
// about: a retry loop resumes the same iterator after an exception, skipping the bad part
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ResumableUpload {
  private final List<String> stored = new ArrayList<>();
  private final List<String> failed = new ArrayList<>();

  private void store(String part) throws IOException {
    if (part.equals("b")) throw new IOException(part);
    stored.add(part);
  }

  void upload(Iterator<String> parts) {
    for (int failures = 0; failures < 3; failures++) {
      try {
        while (parts.hasNext()) {
          store(parts.next());
        }
        return;
      } catch (IOException e) {
        failed.add(e.getMessage());
      }
    }
  }

  public static String run() throws Exception {
    ResumableUpload job = new ResumableUpload();
    job.upload(List.of("a", "b", "c").iterator());
    return job.stored + " failed=" + job.failed;
  }
}
