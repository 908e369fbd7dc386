package org.headwater.ui.map;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.site.MapImage;
import org.headwater.ui.editor.PageSource;
import org.headwater.ui.session.Session;
import org.osgi.service.component.annotations.Component;

/** Gives the editor a page for each map picture. */
@Component
public final class PicturePages implements PageSource {
    @Override
    public List<Offer> offers(Session session) {
        return session.project().getData().stream()
                .filter(MapImage.class::isInstance)
                .map(image -> new Offer(
                        image,
                        Elements.label(image),
                        "map",
                        element -> EcoreUtil.isAncestor(image, element),
                        () -> new PicturePage(session, (MapImage) image)))
                .toList();
    }
}
