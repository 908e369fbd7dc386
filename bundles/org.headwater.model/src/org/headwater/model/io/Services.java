package org.headwater.model.io;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks up an OSGi service for code that is no component: a command or a view. */
public final class Services {
    private Services() {}

    public static <T> T get(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        ServiceReference<T> reference = context.getServiceReference(type);
        if (reference == null) {
            throw new IllegalStateException("No bundle provides " + type.getName());
        }
        return context.getService(reference);
    }

    /** Highest ranking first. */
    public static <T> List<T> all(Class<T> type) {
        return all(type, null);
    }

    /** @param filter on their properties, as OSGi writes one */
    public static <T> List<T> all(Class<T> type, @Nullable String filter) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        try {
            return context.getServiceReferences(type, filter).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }
}
