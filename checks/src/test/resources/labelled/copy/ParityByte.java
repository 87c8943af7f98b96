// kind: waste
// want: 7
// fix: exact
// about: a record's byte array is cloned for one xor loop
public class ParityByte {
  record Packet(int id, byte[] payload) {}

  static int parity(Packet packet) {
    int parity = 0;
    for (byte b : packet.payload().clone()) {
      parity ^= b;
    }
    return parity;
  }

  public static String run() throws Exception {
    return "" + parity(new Packet(1, new byte[] {1, 2, 4}));
  }
}
