package org.headwater.versions.git;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.EmptyCommitException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;

/** Puts a project into git. */
public final class Keeping {
    /** Git keeps every version for good, so whether a terrain belongs in it is for the user to say. */
    private static final int LARGEST_DATA_MEGABYTES = 20;

    private Keeping() {}

    /** Makes a repository if there is none, and has git merge its models with this installation. */
    public static void setUp(Path folder) throws InputException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "", "there is no such folder");
        }
        GitFiles.addTo(folder);
        Repositories.createIfMissing(folder);
        String home = System.getProperty("headwater.home");
        String launcher = File.separatorChar == '/' ? "/headwater" : "/headwater.cmd";
        String command = home == null
                ? "headwater"
                : "'" + (home + launcher).replace("'", "'\\''").replace("%", "%%") + "'";
        Repositories.use(folder, repository -> {
            StoredConfig config = repository.getConfig();
            config.setString("merge", "headwater", "name", "Headwater models, by element");
            config.setString("merge", "headwater", "driver", command + " merge %O %A %B --name %P");
            config.save();
            return config;
        });
    }

    /**
     * Commits the saved model with its data files, and nothing else that is staged.
     *
     * @return the data files that were left out for their size or place
     */
    public static List<Path> commit(Path model, String message) throws InputException {
        Path folder = requireNonNull(model.toAbsolutePath().getParent());
        if (!Repositories.exists(folder)) {
            setUp(folder);
        }
        List<Path> files = new ArrayList<>(List.of(model));
        GitFiles.LINES.keySet().forEach(name -> files.add(folder.resolve(name)));
        for (DataFile data : Contents.of(ModelFiles.load(model), DataFile.class)) {
            if (data.getFile() != null && !data.getFile().isBlank()) {
                files.addAll(withSidecars(Elements.path(data)));
            }
        }
        return Repositories.use(
                model,
                repository -> commit(
                        repository,
                        files.stream().filter(Files::exists).distinct().toList(),
                        message));
    }

    /** A shapefile or a grid comes with other files of the same name. */
    private static List<Path> withSidecars(Path file) {
        String stem = file.toString().replaceFirst("\\.\\w+$", "");
        return Stream.concat(
                        Stream.of("", ".aux.xml", ".msk").map(suffix -> Path.of(file + suffix)),
                        Stream.of(".prj", ".dbf", ".shx", ".cpg", ".tfw", ".wld", ".hdr")
                                .map(suffix -> Path.of(stem + suffix)))
                .toList();
    }

    private static List<Path> commit(Repository repository, List<Path> files, String message)
            throws IOException, GitAPIException, InputException {
        if (repository.getRepositoryState() != RepositoryState.SAFE) {
            throw new InputException(
                    files.get(0), "", "git is in the middle of a merge or a rebase; finish that with git first");
        }
        Git git = Git.wrap(repository);
        List<Path> leftOut = new ArrayList<>();
        CommitCommand commit = git.commit().setMessage(message).setAllowEmpty(false);
        for (Path file : files) {
            String path = Repositories.path(repository, file);
            boolean fit = !path.startsWith("../")
                    && !Path.of(path).isAbsolute()
                    && Files.isRegularFile(file)
                    && (file == files.get(0) || Files.size(file) <= (long) LARGEST_DATA_MEGABYTES << 20);
            if (fit && git.add().addFilepattern(path).call().findEntry(path) >= 0) {
                commit.setOnly(path);
            } else if (file == files.get(0)) {
                throw new InputException(file, "", "git is set to ignore it");
            } else {
                leftOut.add(file);
            }
        }
        try {
            commit.call();
        } catch (EmptyCommitException e) {
            throw new InputException(files.get(0), "", "nothing has changed since the last commit", e);
        }
        return leftOut;
    }
}
