package org.headwater.sirius;

/**
 * Sirius makes one of these when it starts, and has no declarative way to be told of a viewpoint. The call is
 * reflective so that the bundle builds without Sirius.
 */
public final class Registration extends org.eclipse.core.runtime.Plugin {
    public Registration() throws ReflectiveOperationException {
        Class<?> registry = Class.forName("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
        registry.getMethod("registerFromPlugin", String.class)
                .invoke(
                        registry.getMethod("getInstance").invoke(null),
                        "org.headwater.sirius/description/headwater.odesign");
    }
}
