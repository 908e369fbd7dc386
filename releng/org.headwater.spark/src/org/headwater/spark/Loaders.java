package org.headwater.spark;

/** Spark and the product each look for classes through the thread's loader, and each must find its own. */
final class Loaders {
    /** Work that may throw. */
    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T call() throws E;
    }

    private Loaders() {}

    static <T, E extends Exception> T call(ClassLoader loader, Work<T, E> work) throws E {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return work.call();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
