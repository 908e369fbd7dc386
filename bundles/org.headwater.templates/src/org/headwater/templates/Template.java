package org.headwater.templates;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.versions.git.GitFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * One folder of {@code examples}, which the build copies into this bundle.
 *
 * @param id the folder's name
 * @param types what it is about: its kinds of equipment, or else of all its elements
 */
public record Template(String id, String title, String description, List<EClass> types) {
    private static final String FOLDER = "/examples/";
    private static final String SUFFIX = ".headwater";

    /** The empty project, and then the examples by name. */
    public static List<Template> all() throws InputException {
        List<Template> templates = new ArrayList<>();
        for (String folder : Collections.list(bundle().getEntryPaths(FOLDER))) {
            String id = Path.of(folder).getFileName().toString();
            if (bundle().getEntry(FOLDER + id + "/" + id + SUFFIX) != null) {
                Project project = ModelFiles.parse(Path.of(id + SUFFIX), bytes(FOLDER + id + "/" + id + SUFFIX));
                List<? extends Element> subjects = project.getSystems().isEmpty()
                        ? project.eContents().stream().map(Element.class::cast).toList()
                        : project.getSystems().get(0).getDevices();
                templates.add(new Template(
                        id,
                        Elements.label(project),
                        Objects.toString(project.getDescription(), ""),
                        subjects.stream().map(Element::eClass).toList()));
            }
        }
        templates.sort(
                Comparator.comparing((Template template) -> !template.isEmpty()).thenComparing(Template::id));
        return templates;
    }

    public boolean isEmpty() {
        return id.equals("empty");
    }

    /** Where {@link #create} puts the model: it is named after its folder. */
    public Path model(Path folder) {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return folder.resolve((name == null ? id : name) + SUFFIX);
    }

    /**
     * Copies the template into a folder, which is made if need be.
     *
     * @return the model file
     * @throws InputException if any file is in the way, in which case none is written
     */
    public Path create(Path folder) throws InputException {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (String entry : Collections.list(bundle().getEntryPaths(FOLDER + id))) {
            String name = Path.of(entry).getFileName().toString();
            if (!entry.endsWith("/")) {
                files.put(name.equals(id + SUFFIX) ? model(folder) : folder.resolve(name), bytes(entry));
            }
        }
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(file, "", "it already exists, so nothing was written; choose another folder");
            }
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder, "", "the folder cannot be made: " + UserFiles.reason(e), e);
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            UserFiles.replace(file.getKey(), file.getValue());
        }
        GitFiles.addTo(folder);
        return model(folder);
    }

    private static byte[] bytes(String entry) throws InputException {
        try (InputStream in = bundle().getEntry(entry).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw UserFiles.unreadable(Path.of(entry), e);
        }
    }

    private static Bundle bundle() {
        return FrameworkUtil.getBundle(Template.class);
    }
}
