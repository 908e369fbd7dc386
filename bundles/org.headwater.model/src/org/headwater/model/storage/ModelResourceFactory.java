package org.headwater.model.storage;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Gives EMF our resource for files named {@code *.headwater}. */
public final class ModelResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ModelResource(uri);
    }
}
