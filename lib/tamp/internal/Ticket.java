package tamp.internal;

/**
 * A block's place in a WaitQueue. A block cannot park there, so it retries instead; without a place, threads that pass a
 * fair lock among themselves would never let it in.
 *
 * The places are taken after the rollback, as plain code. Each lasts only while the next attempt asks for it again, so
 * a block that waits for something else keeps no one out.
 */
final class Ticket {
    private final WaitQueue queue;
    private final WaitQueue.Waiter waiter = new WaitQueue.Waiter(true);
    @Unlogged private Ticket next;
    @Unlogged private boolean isWanted;
    /** Whether the thread has a StopCleanup for its tickets. The oldest of them keeps this. */
    @Unlogged private boolean isArmed;

    private Ticket(WaitQueue queue) { this.queue = queue; }

    /** Only inside a block. */
    static void request(WaitQueue queue) {
        ThreadBase thread = Thread.currentThread();
        Ticket ticket = thread.tickets;
        while (ticket != null && ticket.queue != queue) ticket = ticket.next;
        Ticket fresh = ticket == null ? new Ticket(queue) : null;
        // Nothing after this call can roll back, so the hooks and the ticket never come apart.
        if (!Vm.setAttemptHooks(Ticket::renewAll, Ticket::returnAll)) return;
        if (fresh != null) {
            fresh.next = thread.tickets;
            thread.tickets = ticket = fresh;
        }
        ticket.isWanted = true;
    }

    private static void renewAll() {
        ThreadBase thread = Thread.currentThread();
        Ticket oldest = oldestOf(thread);
        if (!oldest.isArmed) StopCleanup.arm(Ticket::leaveAll);
        oldest.isArmed = true;
        for (Ticket ticket = thread.tickets; ticket != null; ticket = ticket.next) {
            if (ticket.isWanted && !ticket.waiter.isQueued) ticket.queue.enter(ticket.waiter);
            if (!ticket.isWanted && ticket.waiter.isQueued) ticket.queue.passOn(ticket.waiter);
            ticket.isWanted = false;
        }
    }

    private static void returnAll() {
        boolean isArmed = oldestOf(Thread.currentThread()).isArmed;
        leaveAll();
        if (isArmed) StopCleanup.disarm();
    }

    private static void leaveAll() {
        ThreadBase thread = Thread.currentThread();
        for (; thread.tickets != null; thread.tickets = thread.tickets.next) {
            thread.tickets.queue.passOn(thread.tickets.waiter);
        }
    }

    private static Ticket oldestOf(ThreadBase thread) {
        Ticket oldest = thread.tickets;
        while (oldest.next != null) oldest = oldest.next;
        return oldest;
    }
}
