package org.headwater.model.meta;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EPackage;

/** Finds installed Ecore packages. One that fails to load counts as missing, so that it cannot take the rest down. */
public final class Packages {
    private static final Map<String, String> FAILURES = new ConcurrentHashMap<>();

    private Packages() {}

    public static Optional<EPackage> find(String uri) {
        try {
            return FAILURES.containsKey(uri)
                    ? Optional.empty()
                    : Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(uri));
        } catch (RuntimeException | LinkageError e) {
            report(uri, "the package " + uri + " failed to load: " + requireNonNullElse(e.getCause(), e));
            return Optional.empty();
        }
    }

    /** Once for each culprit. */
    static void report(String culprit, String failure) {
        if (FAILURES.putIfAbsent(culprit, failure) == null) {
            System.err.println("headwater: " + failure);
        }
    }

    public static Optional<String> failure(String uri) {
        return Optional.ofNullable(FAILURES.get(uri));
    }
}
