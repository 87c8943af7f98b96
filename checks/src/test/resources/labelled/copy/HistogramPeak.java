// kind: waste
// want: 9
// fix: exact
// about: a full-length Arrays.copyOf feeds one primitive stream
import java.util.Arrays;

public class HistogramPeak {
  private final long[] buckets = new long[4];

  void observe(int bucket, long weight) {
    buckets[Math.min(bucket, buckets.length - 1)] += weight;
  }

  long peak() {
    long[] counts = Arrays.copyOf(buckets, buckets.length);
    return Arrays.stream(counts).max().orElse(0);
  }

  public static String run() throws Exception {
    HistogramPeak histogram = new HistogramPeak();
    histogram.observe(1, 4);
    histogram.observe(7, 9);
    return Long.toString(histogram.peak());
  }
}
