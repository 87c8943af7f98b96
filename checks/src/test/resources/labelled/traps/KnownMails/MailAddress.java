public record MailAddress(String value) {
  public MailAddress {
    value = value.toLowerCase();
  }
}
