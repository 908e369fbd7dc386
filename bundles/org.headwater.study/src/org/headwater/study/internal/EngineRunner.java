package org.headwater.study.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.study.Engine;
import org.headwater.study.ExtensionFailure;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Validates what a study needs, finds its engine and completes its result. */
@Component
public final class EngineRunner implements StudyRunner {
    private final Validator validator;

    @Reference
    private volatile List<Engine> engines = List.of();

    @Activate
    public EngineRunner(@Reference Validator validator) {
        this.validator = validator;
    }

    @Override
    public Result run(Study study, Progress progress) throws InputException {
        RunContext context = new RunContext(progress);
        validate(study, context);
        Engine engine = Meta.mostSpecific(study.eClass(), engines, Engine::studyType)
                .orElseThrow(() -> Elements.fault(study, "no installed engine runs a " + Meta.noun(study.eClass())));
        Result.Builder result = Result.builder(study.getId(), Elements.label(study))
                .description(Objects.toString(study.getDescription(), ""));
        try {
            context.progress("Starting", 0);
            engine.run(study, context, result);
        } catch (CancellationException | ExtensionFailure e) {
            throw e;
        } catch (Figure.NotFinite e) {
            throw Elements.fault(study, e.getMessage() + "; some value of the model is far too large or too small");
        } catch (RuntimeException | LinkageError e) {
            throw new ExtensionFailure(engine, "running study \"" + study.getId() + "\"", e);
        }
        context.addTo(result);
        return result.settings(Settings.of(study)).build();
    }

    private void validate(Study study, RunContext context) throws InputException {
        Project project = Elements.project(study);
        Set<EObject> needed = Contents.neededBy(study);
        List<Problem> problems = validator.validate(project).stream()
                .filter(problem -> problem.element() == project || needed.contains(problem.element()))
                .toList();
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            String others = errors.stream()
                    .skip(1)
                    .map(error -> "\n  " + error.place() + ": " + error.message())
                    .collect(Collectors.joining());
            throw new InputException(
                    Elements.modelFile(study),
                    errors.get(0).place(),
                    errors.get(0).message() + others);
        }
        for (Problem warning : problems) {
            String name = warning.element() instanceof Element element ? Elements.label(element) : warning.place();
            context.warn(name + ": " + warning.message());
        }
    }
}
