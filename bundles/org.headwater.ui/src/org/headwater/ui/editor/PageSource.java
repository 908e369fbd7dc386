package org.headwater.ui.editor;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.headwater.model.project.Element;
import org.headwater.ui.session.Session;

/** An OSGi service that gives the editor pages, such as a diagram for each system. */
public interface PageSource {
    /**
     * A page that should now be open.
     *
     * @param subject the page stays while later offers have an equal one
     * @param shows whether selecting an element should bring the page to the front
     */
    record Offer(Object subject, String title, String icon, Predicate<Element> shows, Supplier<Page> page) {}

    List<Offer> offers(Session session);
}
