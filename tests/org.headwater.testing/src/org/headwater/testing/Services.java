package org.headwater.testing;

import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The OSGi services of the framework that runs the tests. */
public final class Services {
    private Services() {}

    /** The highest-ranked service of a type; the calling test fails if there is none. */
    public static <T> T get(Class<T> type) {
        List<T> services = all(type);
        if (services.isEmpty()) {
            throw new AssertionError("No service " + type.getName()
                    + " is registered. Check its bundle's Service-Component header and the component's references.");
        }
        return services.get(0);
    }

    /** Every service of a type, highest-ranked first. */
    public static <T> List<T> all(Class<T> type) {
        try {
            Bundle bundle = FrameworkUtil.getBundle(Services.class);
            bundle.start(Bundle.START_TRANSIENT);
            BundleContext context = bundle.getBundleContext();
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .toList();
        } catch (BundleException | InvalidSyntaxException e) {
            throw new IllegalStateException("Could not look up " + type.getName(), e);
        }
    }
}
