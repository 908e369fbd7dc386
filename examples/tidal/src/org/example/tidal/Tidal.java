package org.example.tidal;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.device.impl.SourceImpl;
import org.headwater.model.project.impl.StudyImpl;

/** The types of {@code model/tidal.ecore}, used as they are. Code from EMF's generator would serve as well. */
public final class Tidal {
    /** EMF looks for a field of this name. */
    @SuppressWarnings("checkstyle:ConstantName")
    public static final EPackage eINSTANCE = load();

    static final EClass TURBINE = (EClass) eINSTANCE.getEClassifier("TidalTurbine");
    static final EClass RESOURCE = (EClass) eINSTANCE.getEClassifier("TidalResource");

    private Tidal() {}

    static <T> T get(EObject element, String feature, Class<T> type) {
        return type.cast(element.eGet(element.eClass().getEStructuralFeature(feature)));
    }

    private static EPackage load() {
        ResourceSet resources = new ResourceSetImpl();
        EPackage types = (EPackage) resources
                .getResource(URI.createPlatformPluginURI("org.example.tidal/model/tidal.ecore", true), true)
                .getContents()
                .get(0);
        EcoreUtil.resolveAll(types);
        types.setEFactoryInstance(new Factory());
        return types;
    }

    /** Each element must be an instance of the Java class of its Headwater supertype. */
    private static final class Factory extends EFactoryImpl {
        @Override
        public EObject create(EClass type) {
            InternalEObject element = type == TURBINE ? new SourceImpl() {} : new StudyImpl() {};
            element.eSetClass(type);
            return element;
        }
    }
}
