package org.headwater.ui.map;

import java.util.List;
import org.headwater.model.Elements;
import org.headwater.ui.editor.PageSource;
import org.headwater.ui.session.Session;
import org.osgi.service.component.annotations.Component;

/** Gives the editor a map for each study whose result has one. */
@Component
public final class MapPages implements PageSource {
    @Override
    public List<Offer> offers(Session session) {
        return session.project().getStudies().stream()
                .filter(study -> session.runs()
                        .latest(study)
                        .flatMap(run -> run.result().map())
                        .isPresent())
                .map(study -> new Offer(
                        study,
                        Elements.label(study),
                        "map",
                        element -> element == study,
                        () -> new MapPage(session, study)))
                .toList();
    }
}
