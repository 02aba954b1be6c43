package abrlab.lab.scenario;

import abrlab.runtime.spec.LinkSettings;

/** A link of a scenario. It has a queue in each direction, and both have these settings. */
public record Link(String one, String other, LinkSettings settings, int cellsPerDatagram, boolean offload) {}
