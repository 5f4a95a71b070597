package tamp;

import tamp.internal.BenchHarness;

/** The superclass of what `tamp bench` generates to call a benchmark. Programs have no use for it. */
public abstract class BenchDriver extends BenchHarness {
    protected BenchDriver() {}
}
