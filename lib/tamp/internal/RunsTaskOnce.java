package tamp.internal;

/** The constructors of this class take a task that each object runs at most once, if the task is marked RunsOnce. */
public @interface RunsTaskOnce {}
