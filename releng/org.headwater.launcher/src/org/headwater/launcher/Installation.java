package org.headwater.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The bundles of one installed product: its own in {@code plugins} and other people's in {@code dropins}. */
record Installation(Path home, List<Path> bundles) {
    /** Started outright and in this order, since nothing loads a class from them first. */
    private static final List<String> RUNTIME = List.of(
            "org.eclipse.equinox.common",
            "org.apache.felix.scr",
            "org.eclipse.core.runtime",
            "org.eclipse.equinox.app");

    /** A command needs none of their services, and starting them takes a sixth of its start-up. */
    private static final Pattern WINDOW_BUNDLE =
            Pattern.compile("org\\.(eclipse\\.(e4|ui|jface|swt|help)|headwater\\.ui)(\\..*)?");

    static Installation at(Path home) throws IOException {
        List<Path> bundles = new ArrayList<>(bundlesIn(home.resolve("plugins")));
        bundles.addAll(bundlesIn(home.resolve("dropins")));
        return new Installation(home, List.copyOf(bundles));
    }

    private static List<Path> bundlesIn(Path folder) throws IOException {
        List<Path> bundles = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, Installation::isInstallable)) {
                entries.forEach(bundles::add);
            }
        }
        Collections.sort(bundles);
        return bundles;
    }

    private static boolean isInstallable(Path entry) {
        String name = entry.getFileName().toString();
        boolean onClassPath = name.startsWith("org.eclipse.osgi_") || name.startsWith("org.headwater.launcher_");
        return !onClassPath && (name.endsWith(".jar") || Files.exists(entry.resolve("META-INF/MANIFEST.MF")));
    }

    /** Changes when the Java runtime does, or a bundle is added, removed, moved or replaced. */
    String fingerprint() throws IOException {
        StringBuilder state = new StringBuilder(Runtime.version().toString());
        for (Path bundle : bundles) {
            Path file = Files.isDirectory(bundle) ? bundle.resolve("META-INF/MANIFEST.MF") : bundle;
            state.append(file).append(Files.size(file));
            state.append(Files.getLastModifiedTime(file).toMillis());
        }
        CRC32 checksum = new CRC32();
        checksum.update(state.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(checksum.getValue());
    }

    void startIn(BundleContext context, boolean headless) {
        List<Bundle> installed = installIn(context);
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed);
        installed.stream()
                .filter(bundle -> !headless
                        || !WINDOW_BUNDLE
                                .matcher(String.valueOf(bundle.getSymbolicName()))
                                .matches())
                .filter(Installation::needsStart)
                .forEach(bundle -> start(bundle, Bundle.START_ACTIVATION_POLICY));
        for (String name : RUNTIME) {
            installed.stream()
                    .filter(bundle -> name.equals(bundle.getSymbolicName()))
                    .forEach(bundle -> start(bundle, 0));
        }
    }

    private List<Bundle> installIn(BundleContext context) {
        List<Bundle> installed = new ArrayList<>();
        for (Path file : bundles) {
            String location = "reference:file:" + file.toAbsolutePath();
            try {
                Bundle known = context.getBundle(location);
                installed.add(known == null ? context.installBundle(location) : known);
            } catch (BundleException e) {
                System.err.println("headwater: " + file + " is left out: " + e.getMessage());
            }
        }
        return installed;
    }

    private static boolean needsStart(Bundle bundle) {
        Dictionary<String, String> headers = bundle.getHeaders("");
        return headers.get(Constants.FRAGMENT_HOST) == null
                && (headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null || headers.get("Service-Component") != null);
    }

    private static void start(Bundle bundle, int options) {
        try {
            bundle.start(options | Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            System.err.println("headwater: " + bundle.getSymbolicName() + " is left out: " + e.getMessage());
        }
    }
}
