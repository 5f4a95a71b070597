package tamp.internal;

/** Thread's superclass: state that this package can reach and a program's subclasses do not inherit. */
public abstract class ThreadBase {
    /** One of LifeCycle's constants. */
    @Unlogged volatile int phase;
    /** ThreadRandom's; zero until it is first used. */
    @Unlogged long randomState;
    @Unlogged StopCleanup cleanup;
    /** The places that its present transaction keeps in queues. */
    @Unlogged Ticket tickets;

    protected ThreadBase() {}
}
