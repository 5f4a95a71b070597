package tamp;

/** Ends a deadlock on abstract locks in which no transaction can roll back, as an irrevocable one cannot. */
public class LockConflictException extends RuntimeException {
    LockConflictException(AbstractLock<?, ?> wanted) {
        super("waiting for the abstract lock on " + wanted + " would deadlock, and the caller cannot roll back");
    }
}
