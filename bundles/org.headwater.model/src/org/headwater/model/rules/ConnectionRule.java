package org.headwater.model.rules;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.Connection;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A connection joins nodes that may be joined: never AC to DC. */
@Component
public final class ConnectionRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof Connection connection && connection.getFrom() != null && connection.getTo() != null) {
            Optional<String> refusal = connection.getFrom().eContainer() == connection.eContainer()
                    ? Wiring.refusal(connection.getFrom(), connection.getTo(), connection)
                    : Optional.of("its ends lie in another system");
            refusal.ifPresent(cause ->
                    problems.error(connection, null, cause, "Remove the connection or change one of its ends."));
        }
    }
}
