package dev.iterlint.cli.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * All that one run is to check.
 *
 * @param tree no source outside this directory is written
 * @param wasSought whether a missing file would have been checked
 */
public record Project(
    Path tree, List<SourceSet> sourceSets, List<Skipped> skipped, Predicate<Path> wasSought) {}
