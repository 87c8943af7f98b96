// kind: waste
// want: 7
// fix: exact
// about: an array in a record is cloned only to be folded

public class PacketChecksum {
  record Packet(int type, byte[] payload) {
    int checksum() {
      int sum = type;
      for (byte b : payload.clone()) {
        sum ^= b & 0xff;
      }
      return sum;
    }
  }

  static boolean intact(Packet packet, int expected) {
    return packet.checksum() == expected;
  }

  public static String run() throws Exception {
    Packet packet = new Packet(1, new byte[] {2, 4});
    return intact(packet, 7) ? "" + packet.checksum() : "corrupt";
  }
}
