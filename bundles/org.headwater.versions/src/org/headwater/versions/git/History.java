package org.headwater.versions.git;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.DiffConfig;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.FollowFilter;
import org.eclipse.jgit.revwalk.RenameCallback;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.Project;

/** Reads the versions of a model that git holds. */
public final class History {
    private History() {}

    public static boolean isKept(Path model) {
        return Repositories.exists(model);
    }

    /** The commits that changed the model, under earlier names too, newest first. */
    public static List<Commit> of(Path model) throws InputException {
        return Repositories.use(model, repository -> commits(repository, model));
    }

    /** @param revision as git names one: a commit, a branch, a tag, or such as "HEAD~2" */
    public static Project at(Path model, String revision) throws InputException {
        return Repositories.use(model, repository -> {
            ObjectId commit = repository.resolve(revision + "^{commit}");
            if (commit == null) {
                throw new InputException(model, "", "its repository has no commit \"" + revision + "\"");
            }
            String path = Repositories.path(repository, model);
            ObjectId blob = repository.resolve(commit.name() + ":" + path);
            for (Commit earlier : blob == null ? commits(repository, model) : List.<Commit>of()) {
                blob = blob != null ? blob : repository.resolve(commit.name() + ":" + earlier.path());
            }
            if (blob == null) {
                throw new InputException(model, "", "it is not in the commit \"" + revision + "\"");
            }
            try (InputStream in = repository.open(blob).openStream()) {
                return ModelFiles.parse(model, UserFiles.read(model, in, ModelFiles.LIMIT_MEGABYTES));
            } catch (InputException e) {
                throw new InputException(
                        model, ("commit " + revision + ", " + e.place()).replaceFirst(", $", ""), e.problem(), e);
            }
        });
    }

    private static List<Commit> commits(Repository repository, Path model) throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        List<Commit> commits = new ArrayList<>();
        if (head == null) {
            return commits;
        }
        List<String> names = new ArrayList<>(List.of(Repositories.path(repository, model)));
        FollowFilter follow =
                FollowFilter.create(names.get(0), repository.getConfig().get(DiffConfig.KEY));
        follow.setRenameCallback(new RenameCallback() {
            @Override
            public void renamed(DiffEntry entry) {
                names.add(entry.getOldPath());
            }
        });
        try (RevWalk walk = new RevWalk(repository)) {
            walk.markStart(walk.parseCommit(head));
            walk.setTreeFilter(follow);
            for (RevCommit commit : walk) {
                for (String name : names) {
                    if (repository.resolve(commit.name() + ":" + name) != null) {
                        PersonIdent author = commit.getAuthorIdent();
                        commits.add(new Commit(
                                commit.name(),
                                commit.getShortMessage(),
                                author.getName(),
                                author.getWhenAsInstant().atZone(author.getZoneId()),
                                name));
                        break;
                    }
                }
            }
        }
        return commits;
    }
}
