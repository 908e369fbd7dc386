package org.headwater.versions.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Part;
import org.headwater.model.storage.UnreadContent;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a model made one.
 *
 * @param content a file that opens, whatever the conflicts
 * @param notices what went in without conflict but deserves a look
 */
public record Merge(byte[] content, List<Conflict> conflicts, List<String> notices) {
    /** Changes ids in the models that it is given. With no base, both sides added the file. */
    public static Merge of(@Nullable Project base, Project ours, Project theirs) throws InputException {
        List<String> notices = new ArrayList<>();
        Map<String, Sides<String>> disputed = Map.of();
        UnreadReferences unread = new UnreadReferences(ours, theirs);
        if (base != null) {
            disputed = Identities.followRenames(base, ours, theirs, unread);
            notices.addAll(Identities.separateAdditions(base, ours, theirs, unread));
        }
        Sides<Map<String, Part>> versions =
                new Sides<>(base == null ? Map.of() : Part.allOf(base), Part.allOf(ours), Part.allOf(theirs));
        Identities.restoreDisputed(disputed, versions);
        Map<String, Element> elements = Contents.byId(theirs);
        elements.putAll(Contents.byId(ours));
        elements.put(Part.ROOT, ours);
        PartMerge merge = new PartMerge(versions);
        List<Part> parts = new ArrayList<>(merge.parts(part -> references(part, elements.get(part.key()))));
        List<Conflict> conflicts = new ArrayList<>(merge.conflicts());
        unread.report(parts, notices, conflicts);
        parts.addAll(Layouts.merged(versions, parts));
        Project merged = ModelFiles.copy(ModelFiles.parse(Elements.modelFile(ours), Part.print(parts)));
        Set<String> known = Stream.of(ours, theirs).flatMap(Merge::errors).collect(Collectors.toSet());
        errors(merged)
                .filter(error -> !known.contains(error))
                .forEach(error -> notices.add("together the changes make an error in " + error));
        return new Merge(ModelFiles.content(merged), conflicts, notices);
    }

    /** Without its bundle there is no telling which values are references, so any may be. */
    private static Stream<String> references(Part part, @Nullable Element element) {
        return part.attributes().keySet().stream()
                .filter(name ->
                        element == null ? UnreadContent.mayRefer(name) : UnreadContent.mayRefer(element.eClass(), name))
                .flatMap(name -> UnreadContent.words(part.value(name)).stream());
    }

    private static Stream<String> errors(Project project) {
        return Services.get(Validator.class).validate(project).stream()
                .filter(Problem::isError)
                .map(problem -> problem.place().replaceFirst("^line \\d+, ", "") + ": " + problem.cause());
    }
}
