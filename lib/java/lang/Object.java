package java.lang;

import tamp.internal.Vm;
import tamp.internal.Waits;

public class Object {
    public Object() {}

    public final Class<?> getClass() { return Vm.classOf(this); }
    public int hashCode() { return Vm.identityHash(this); }
    public boolean equals(Object other) { return this == other; }
    public String toString() { return getClass().getName() + "@" + Integer.toHexString(hashCode()); }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
        return Vm.shallowCopy(this);
    }

    public final void notify() {
        Vm.requireIrrevocable("Object.notify");
        Vm.monitorNotify(this, false);
    }

    public final void notifyAll() {
        Vm.requireIrrevocable("Object.notifyAll");
        Vm.monitorNotify(this, true);
    }

    public final void wait() throws InterruptedException { wait(0, 0); }
    public final void wait(long millis) throws InterruptedException { wait(millis, 0); }

    public final void wait(long millis, int nanos) throws InterruptedException {
        Vm.requireIrrevocable("Object.wait");
        long limit = Waits.toNanos(millis, nanos);
        Vm.monitorWait(this, limit == 0 ? Vm.FOREVER : limit);
        if (Thread.interrupted()) throw new InterruptedException();
    }
}
