package dev.iterlint.engine;

/**
 * What tells a finding from the others in its file, wherever its lines move.
 *
 * @param member the declarations around it, such as {@code Orders.cancel(String,int)}
 */
public record Fingerprint(String check, String member, String hash) {}
