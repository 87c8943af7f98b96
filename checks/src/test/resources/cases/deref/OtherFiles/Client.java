import java.util.*;

class Client {
  void anUnseenMethodMayUpdateAMutableElement(List<Parcel> parcels) {
    for (Parcel parcel : parcels) {
      parcel = parcel.merge(parcel);
    }
  }

  void butNotAnImmutableOne(List<Amount> amounts) {
    for (Amount amount : amounts) {
      // finding: [LostElementWrite] the value given to 'amount' is never read, and 'amounts' keeps its element; store the new value in it (suggested fix: store the new value)
      amount = amount.plus(1);
    }
  }
}
