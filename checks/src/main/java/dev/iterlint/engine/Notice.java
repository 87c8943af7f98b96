package dev.iterlint.engine;

/** Word that a rule could not check some code, because it crashed or met a limit. */
public record Notice(Location location, String message, boolean isCrash) {}
