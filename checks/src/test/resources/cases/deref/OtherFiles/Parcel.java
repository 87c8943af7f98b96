class Parcel {
  private int weight;

  Parcel merge(Parcel other) {
    weight += other.weight;
    return this;
  }
}

record Amount(int cents) {
  Amount plus(int more) {
    return new Amount(cents + more);
  }
}
