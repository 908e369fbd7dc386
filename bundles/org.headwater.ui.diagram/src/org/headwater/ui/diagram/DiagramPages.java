package org.headwater.ui.diagram;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.project.Study;
import org.headwater.ui.editor.PageSource;
import org.headwater.ui.session.Session;
import org.osgi.service.component.annotations.Component;

/** Gives the editor a diagram for each system. */
@Component(property = "service.ranking:Integer=10")
public final class DiagramPages implements PageSource {
    @Override
    public List<Offer> offers(Session session) {
        return session.project().getSystems().stream()
                .map(system -> new Offer(
                        system,
                        Elements.label(system),
                        "system",
                        element -> EcoreUtil.isAncestor(system, element)
                                || (element instanceof Study
                                        && element.eCrossReferences().contains(system)),
                        () -> new DiagramPage(session, system)))
                .toList();
    }
}
