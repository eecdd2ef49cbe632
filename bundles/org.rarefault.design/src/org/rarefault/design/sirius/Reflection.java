package org.rarefault.design.sirius;

import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;

/** Calls public methods of classes that are known only by name. */
final class Reflection {
    private Reflection() {}

    /** Asks the bundle that has it, because this one is not wired to a Sirius that was installed after it. */
    static Class<?> type(String bundle, String name) {
        try {
            return Platform.getBundle(bundle).loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("this Sirius has no " + name, e);
        }
    }

    /** @param receiver a class, for a static method or for the constructor, which is called {@code new} */
    static Object call(Object receiver, String method, Object... arguments) {
        return Objects.requireNonNull(callNullable(receiver, method, arguments), method);
    }

    static @Nullable Object callNullable(Object receiver, String method, Object... arguments) {
        try {
            return new java.beans.Expression(receiver, method, arguments).getValue();
        } catch (Exception e) {
            throw new IllegalStateException("cannot call " + method + " on " + receiver, e);
        }
    }
}
