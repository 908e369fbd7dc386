package org.headwater.model.io;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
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
}
