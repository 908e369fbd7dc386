package org.headwater.study;

/** A fault in an engine or other service, not in the user's input. The message names the class that failed. */
public final class ExtensionFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param task what the service was doing, such as "running study \"yield\"" */
    public ExtensionFailure(Object service, String task, Throwable cause) {
        super(service.getClass().getName() + " failed while " + task + ": " + cause, cause);
    }
}
