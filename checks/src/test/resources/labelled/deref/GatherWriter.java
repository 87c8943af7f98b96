// kind: clean
// want: 3 1
// about: Arrays.asList of one byte array is a deliberate list of one buffer
import java.util.Arrays;
import java.util.List;

public class GatherWriter {
  private int writes;

  private int writeAll(List<byte[]> buffers) {
    int bytes = 0;
    for (byte[] buffer : buffers) {
      bytes += buffer.length;
      writes++;
    }
    return bytes;
  }

  int send(byte[]... frames) {
    int sent = 0;
    for (byte[] frame : frames) {
      sent += writeAll(Arrays.asList(frame));
    }
    return sent;
  }

  public static String run() throws Exception {
    GatherWriter socket = new GatherWriter();
    return socket.send(new byte[] {1, 2, 3}) + " " + socket.writes;
  }
}
