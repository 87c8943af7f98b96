// kind: bug
// want: 2.5
// fix: exact
// about: a DoubleStream parameter gives max and min in one expression
import java.util.stream.DoubleStream;

public class VoltageSpan {
  static final class Probe {
    private final double gain;

    Probe(double gain) {
      this.gain = gain;
    }

    double span(DoubleStream volts) {
      return gain * (volts.max().orElse(0) - volts.min().orElse(0));
    }
  }

  public static String run() throws Exception {
    Probe probe = new Probe(0.5);
    return String.valueOf(probe.span(DoubleStream.of(1, 6, 3)));
  }
}
