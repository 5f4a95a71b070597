package tamp;

/** What a native method throws when the host's C++ function behind it has thrown. The message is that exception's. */
public class HostException extends RuntimeException {
    public HostException() {}
    public HostException(String message) { super(message); }
}
