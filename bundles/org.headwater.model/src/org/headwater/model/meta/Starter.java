package org.headwater.model.meta;

import org.headwater.model.project.Element;

/** An OSGi service that gives a new element first values which depend on its model, or which make no sense as defaults. */
public interface Starter {
    /** Called for every element that the user adds, once it is in its place. */
    void start(Element element);
}
