package org.headwater.model;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.io.UserFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Project;
import org.headwater.model.storage.ModelResource;
import org.headwater.model.storage.Origin;

/** Loads, saves and copies models. */
public final class ModelFiles {
    /** The largest model file that is read. */
    public static final int LIMIT_MEGABYTES = 32;

    private ModelFiles() {}

    /**
     * A model with mistakes in it loads, and validation reports them.
     *
     * @throws InputException if the file is missing, is not a model, or is in a newer format
     */
    public static Project load(Path file) throws InputException {
        return parse(file, UserFiles.read(file, LIMIT_MEGABYTES));
    }

    /** Reads content as if it lay at {@code file}, against which its data paths are resolved. */
    public static Project parse(Path file, byte[] content) throws InputException {
        return new ModelResource(uri(file)).read(file, content);
    }

    /** Saves atomically. In another folder, relative data paths are rewritten to lead to the same files. */
    public static void save(Project project, Path file) throws InputException {
        Project saved = project;
        Path from = Elements.modelFile(project).toAbsolutePath().normalize().getParent();
        Path to = file.toAbsolutePath().normalize().getParent();
        if (project.eResource() != null && to != null && !to.equals(from)) {
            saved = copy(project);
            Contents.of(saved, DataFile.class).forEach(data -> rebase(data, to));
        }
        UserFiles.replace(file, content(saved));
    }

    /** What {@link #save} writes. */
    public static byte[] content(Project project) {
        return project.eResource() instanceof ModelResource resource
                ? resource.bytes()
                : ModelResource.text(project).getBytes(StandardCharsets.UTF_8);
    }

    /** A copy that belongs to the same file, and that another thread may use. */
    public static Project copy(Project project) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Project copy = (Project) copier.copy(project);
        copier.copyReferences();
        Origin.copyAll(copier);
        new ModelResource(uri(Elements.modelFile(project))).getContents().add(copy);
        return copy;
    }

    private static void rebase(DataFile data, Path folder) {
        if (data.getFile() != null && !data.getFile().isBlank() && !new File(data.getFile()).isAbsolute()) {
            data.setFile(Elements.relativePath(folder, Elements.path(data)));
        }
    }

    private static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }
}
