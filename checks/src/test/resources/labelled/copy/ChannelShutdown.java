// kind: clean
// want: 3 0
// about: closing an element removes it from the owner's set two calls down
import java.util.LinkedHashSet;
import java.util.Set;

public class ChannelShutdown {
  private final Set<Channel> channels = new LinkedHashSet<>();
  private int closed;

  private final class Channel {
    void close() {
      detach(this);
    }
  }

  private void detach(Channel channel) {
    if (channels.remove(channel)) closed++;
  }

  void shutdown() {
    for (Channel channel : channels.toArray(new Channel[0])) {
      channel.close();
    }
  }

  public static String run() throws Exception {
    ChannelShutdown connection = new ChannelShutdown();
    for (int i = 0; i < 3; i++) connection.channels.add(connection.new Channel());
    connection.shutdown();
    return connection.closed + " " + connection.channels.size();
  }
}
