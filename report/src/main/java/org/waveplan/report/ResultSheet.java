package org.waveplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.Curves.Style;
import org.waveplan.api.report.Words;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.model.Problem;
import org.waveplan.report.page.PageContent;

/** The report of one result: what all problems share, around the design's own {@link View}. */
record ResultSheet(Result<?, ?> result, View view) {
    private static final int MOST_POINTS = 200;
    private static final double TELLING_GAP = 0.99;
    /** Scores from here up are penalties, for designs that a task's rules turn down. */
    private static final double UNFIT = 1e30;

    private static final Set<String> OUTPUTS = Set.of("--out", "--report", "--start");

    static <P extends Problem<D>, D> ResultSheet of(Result<P, D> result, Kinds kinds) {
        return new ResultSheet(result, kinds.of(result.problem()).view(result));
    }

    /** Returns the kind of design, with the name of the command's input file if it had one. */
    String title() {
        List<String> words = result.run().command();
        for (int index = 1; index < words.size(); index++) {
            String word = words.get(index);
            if (word.matches("[^-].*\\.[A-Za-z]\\w*") && !OUTPUTS.contains(words.get(index - 1))) {
                return view.title() + ": " + word.replaceAll(".*[/\\\\]|\\.\\w*$", "");
            }
        }
        return view.title();
    }

    String objectiveName() {
        return view.objectiveName();
    }

    /** Names the services that were chosen, as in {@code ga with min-hop}. */
    String services() {
        return result.run().services().stream()
                .filter(service -> !service.role().equals("support"))
                .map(RunRecord.Service::name)
                .collect(Collectors.joining(" with "));
    }

    PageContent sheet(String title) {
        PageContent sheet = new PageContent(title, view.instance());
        sheet.say(view.verdict());
        showFigures(sheet);
        view.show(sheet);
        if (view.bounded()) {
            showSearch(sheet);
        }
        showRun(sheet);
        return sheet;
    }

    /** Adds what the bound proves, and the tiles for objective, bound and gap. */
    void showFigures(PageContent sheet) {
        sheet.tile(Words.capitalised(objectiveName()), Words.number(result.objective()), "lower is better");
        if (!view.bounded()) {
            return;
        }
        String rival = view.rival();
        if (result.optimal()) {
            sheet.say(view.proof());
        } else if (result.gap() < TELLING_GAP) {
            sheet.say("No " + rival + " can be more than " + Words.gap(result.gap()) + " better.");
        }

        sheet.tile("Lower bound", Words.number(result.lowerBound()), "proven for every " + rival);
        sheet.tile("Gap", Words.gap(gap()), result.optimal() ? "optimal" : "between the two");
    }

    /** Returns the gap, without the rounding noise of an optimal result. */
    double gap() {
        return result.optimal() ? 0 : result.gap();
    }

    /** Adds the best value over time as a series. */
    void addHistory(Curves curves, String name) {
        history().forEach(at -> curves.add(name, Style.STEPS, at.seconds(), view.objectiveOf(at.best())));
    }

    private void showSearch(PageContent sheet) {
        boolean ownMeasure = result.run().score().isPresent();
        Curves progress = new Curves("seconds", ownMeasure ? "evaluator's score" : objectiveName());
        addHistory(progress, "best design");
        history().stream()
                .filter(at -> at.bound() > 0)
                .forEach(at -> progress.add("lower bound", Style.BOUND, at.seconds(), at.bound()));
        if (!progress.isEmpty()) {
            sheet.picture(
                    "Best value and bound over time",
                    ownMeasure
                            ? "The search was steered by its evaluator's own measure."
                            : "The optimum lies between the two.",
                    progress);
        }
        Curves generations = new Curves("generation", "score");
        for (Map.Entry<String, List<Double>> series : result.run().series().entrySet()) {
            List<Double> values = series.getValue();
            for (int index = 0; values.size() > 1 && index < values.size(); index += values.size() / MOST_POINTS + 1) {
                if (values.get(index) < UNFIT) {
                    generations.add(series.getKey(), Style.LINE, index, values.get(index));
                }
            }
        }
        if (!generations.isEmpty()) {
            sheet.picture("Generations", "Figures that the solver recorded as it went.", generations);
        }
    }

    /** Returns the history carried on to the end of the run. */
    private List<RunRecord.Progress> history() {
        List<RunRecord.Progress> history = new ArrayList<>(result.run().history());
        history.removeIf(at -> at.best() >= UNFIT);
        if (!history.isEmpty()) {
            RunRecord.Progress last = history.get(history.size() - 1);
            double best = result.run().score().isPresent() ? last.best() : result.objective();
            history.add(new RunRecord.Progress(
                    Math.max(last.seconds(), result.run().seconds()), best, result.lowerBound()));
        }
        return history;
    }

    private void showRun(PageContent sheet) {
        RunRecord run = result.run();
        if (run.command().isEmpty()) {
            return;
        }
        sheet.command(ShellWords.join(run.command()));
        sheet.fact("Seed", Long.toString(run.seed()));
        sheet.fact("Threads", Integer.toString(run.threads()));
        run.steps().ifPresent(steps -> sheet.fact("Budget", Words.count(steps, "step")));
        run.timeLimit().ifPresent(seconds -> sheet.fact("Budget", Words.duration(seconds)));
        sheet.fact("Took", Words.duration(run.seconds()) + ", until " + ending(run.ended()));
        for (RunRecord.Service service : run.services()) {
            String role =
                    service.role().equals(Kind.STRATEGY_PROBLEM) ? "RWA strategy" : Words.capitalised(service.role());
            String parameters = service.parameters().entrySet().stream()
                    .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                    .collect(Collectors.joining(", "));
            sheet.fact(role, named(service) + (parameters.isEmpty() ? "" : ": " + parameters));
        }
        run.swaps()
                .forEach(swap -> sheet.fact(
                        "Replaced",
                        named(swap.from()) + " by " + named(swap.to()) + " after " + Words.duration(swap.seconds())));
        run.notes().forEach(note -> sheet.fact("Notes", note));
    }

    private static String named(RunRecord.Service service) {
        return service.name() + " (" + service.bundle() + " " + service.version() + ")";
    }

    private static String ending(String ended) {
        return switch (ended) {
            case "optimal" -> "the design was proven optimal";
            case "time" -> "the time was up";
            case "interrupted" -> "it was interrupted";
            case "removed" -> "a service was removed";
            case "failed" -> "a service failed";
            default -> "the work was done";
        };
    }
}
