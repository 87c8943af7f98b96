package dev.iterlint.cli.compiler;

import dev.iterlint.engine.Fingerprint;
import dev.iterlint.fix.Edit;
import java.util.List;

/** Fixes that can be applied to a text together, with all their edits. */
public record FixSet(List<Fingerprint> findings, List<Edit> edits) {}
