import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes the model code of each bundle's {@code model/*.genmodel} into its {@code src-gen}, and nothing else. */
public final class ModelGenerator {
    private static final String FINGERPRINT_FILE = ".fingerprint";

    private ModelGenerator() {}

    /** Takes the folder that holds the bundles. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        try (Stream<Path> bundles =
                Files.list(Path.of(arguments[0]).toAbsolutePath().normalize())) {
            for (Path bundle : bundles.toList()) {
                if (Files.isDirectory(bundle.resolve("model"))) {
                    generateIfOutdated(bundle);
                }
            }
        }
    }

    private static void generateIfOutdated(Path bundle) throws IOException, NoSuchAlgorithmException {
        Path output = bundle.resolve("src-gen");
        GenModel genModel = load(genModelFile(bundle));
        ResourceSet resources = genModel.eResource().getResourceSet();
        String fingerprint = fingerprint(resources);
        Path stamp = output.resolve(FINGERPRINT_FILE);
        if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint)) {
            return;
        }
        reconcile(resources);
        delete(output);
        generate(genModel, output);
        Files.writeString(stamp, fingerprint);
    }

    private static Path genModelFile(Path bundle) throws IOException {
        try (Stream<Path> files = Files.list(bundle.resolve("model"))) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(".genmodel")).toList();
            if (found.size() != 1) {
                throw new IllegalArgumentException(bundle.resolve("model") + " must hold exactly one .genmodel");
            }
            return found.get(0);
        }
    }

    private static GenModel load(Path file) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        Map<URI, URI> locations = resources.getURIConverter().getURIMap();
        locations.put(
                URI.createPlatformPluginURI("org.eclipse.emf.ecore/model/", false),
                URI.createURI(EcorePackage.class
                                .getResource("/model/Ecore.ecore")
                                .toString())
                        .trimSegments(1)
                        .appendSegment(""));
        Resource resource = resources.getResource(URI.createFileURI(file.toString()), true);
        EcoreUtil.resolveAll(resources);
        var unresolved =
                EcoreUtil.UnresolvedProxyCrossReferencer.find(resources).keySet();
        if (!unresolved.isEmpty()) {
            throw new IllegalArgumentException(file + " refers to what does not exist: "
                    + unresolved.stream().map(EcoreUtil::getURI).toList());
        }
        return (GenModel) resource.getContents().get(0);
    }

    /** Covers the models of other bundles too, since feature numbers depend on inherited features. */
    private static String fingerprint(ResourceSet resources) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Resource resource : resources.getResources()) {
            if (resource.getURI().isFile()) {
                digest.update(Files.readAllBytes(Path.of(resource.getURI().toFileString())));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The genmodels list only their packages; this fills in classes and features, in used packages first. */
    private static void reconcile(ResourceSet resources) {
        List<Resource> loaded = List.copyOf(resources.getResources());
        for (int i = loaded.size() - 1; i >= 0; i--) {
            if (loaded.get(i).getContents().get(0) instanceof GenModel genModel) {
                genModel.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
                genModel.reconcile();
            }
        }
    }

    private static void generate(GenModel genModel, Path output) {
        genModel.getGenPackages()
                .forEach(genPackage -> check(Diagnostician.INSTANCE.validate(genPackage.getEcorePackage())));
        // Without a plug-in id EMF writes no manifest, plugin.xml or build.properties.
        genModel.setModelPluginID(null);
        genModel.setModelDirectory("/bundle/src-gen");
        genModel.setCanGenerate(true);
        genModel.eResource()
                .getResourceSet()
                .getURIConverter()
                .getURIMap()
                .put(URI.createPlatformResourceURI("/bundle/src-gen/", false), URI.createFileURI(output + "/"));
        GeneratorAdapterFactory.Descriptor.Registry adapters =
                new GeneratorAdapterFactory.Descriptor.DelegatingRegistry();
        adapters.addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator(adapters);
        generator.setInput(genModel);
        check(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalArgumentException(describe(diagnostic));
        }
    }

    private static String describe(Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder(diagnostic.getMessage());
        for (Diagnostic child : diagnostic.getChildren()) {
            if (child.getSeverity() >= Diagnostic.ERROR) {
                text.append("\n  ").append(describe(child));
            }
        }
        return text.toString();
    }

    private static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
