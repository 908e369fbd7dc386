package org.headwater.versions.git;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;

/** Opens the git repository around a folder. */
final class Repositories {
    /** Work on a repository that is closed afterwards. */
    @FunctionalInterface
    interface Work<T> {
        T on(Repository repository) throws IOException, GitAPIException, InputException;
    }

    static {
        SystemReader.setInstance(new NoProbing());
    }

    private Repositories() {}

    static boolean exists(Path place) {
        return finder(place).getGitDir() != null;
    }

    /** @param place a folder, or a file that need not exist */
    static <T> T use(Path place, Work<T> work) throws InputException {
        if (!exists(place)) {
            throw new InputException(place, "", "it is not in a git repository; run \"git init\" in its folder");
        }
        try (Repository repository = finder(place).build()) {
            return work.on(repository);
        } catch (IOException | GitAPIException | JGitInternalException | IllegalArgumentException e) {
            throw new InputException(place, "", "git failed: " + e.getMessage(), e);
        }
    }

    static void createIfMissing(Path folder) throws InputException {
        try {
            if (!exists(folder)) {
                Git.init().setDirectory(folder.toFile()).call().close();
            }
        } catch (GitAPIException | JGitInternalException e) {
            throw new InputException(folder, "", "no git repository can be made there: " + e.getMessage(), e);
        }
    }

    /** As git names the file. */
    static String path(Repository repository, Path file) throws IOException {
        return Elements.relativePath(repository.getWorkTree().toPath().toRealPath(), real(file));
    }

    private static FileRepositoryBuilder finder(Path place) {
        return new FileRepositoryBuilder().findGitDir(real(place).toFile());
    }

    private static Path real(Path place) {
        try {
            return place.toRealPath();
        } catch (IOException missing) {
            return place.toAbsolutePath().normalize();
        }
    }

    /** JGit would time the disk for seconds with probe files in the repository. This answers with its safest value. */
    private static final class NoProbing extends SystemReader.Delegate {
        NoProbing() {
            super(SystemReader.getInstance());
        }

        @Override
        public FileBasedConfig openUserConfig(Config parent, FS files) {
            FileBasedConfig user = super.openUserConfig(parent, files);
            return new FileBasedConfig(user.getBaseConfig(), user.getFile(), files) {
                @Override
                public @Nullable String getString(String section, @Nullable String subsection, String name) {
                    return section.equals("filesystem") ? "2 seconds" : super.getString(section, subsection, name);
                }
            };
        }
    }
}
