package org.waveplan.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A study with its sweeps spelled out.
 *
 * @param folder the working directory of every run
 * @param cells every method on every instance, in the file's order
 */
public record Study(String title, String description, Path folder, Measure measure, List<Cell> cells) {
    /**
     * An input at one point of the sweeps that change the problem.
     *
     * @param references values from elsewhere to show beside the outcome, by name
     */
    public record Instance(String input, Map<String, String> swept, Map<String, Double> references) {
        public String label() {
            return Study.label(input, swept);
        }
    }

    /** A choice of services at one point of the sweeps that leave the problem as it is. */
    public record Method(String service, Map<String, String> swept) {
        public String label() {
            return Study.label(service, swept);
        }
    }

    /** One method on one instance, with a trial for each seed. */
    public record Cell(Instance instance, Method method, List<Trial> trials) {}

    /**
     * One run.
     *
     * @param id a file name that changes whenever the words or the content of a file among them do
     * @param label what the run is, for people
     * @param words the command, without {@code --out}
     */
    public record Trial(String id, String label, long seed, int threads, List<String> words) {}

    public List<Trial> trials() {
        return cells.stream().flatMap(cell -> cell.trials().stream()).toList();
    }

    /** Names a point of a sweep after what is swept, as in {@code ga, population 20}. */
    public static String label(String name, Map<String, String> swept) {
        StringBuilder label = new StringBuilder(name);
        swept.forEach((key, value) ->
                label.append(", ").append(sweptName(key)).append(' ').append(value));
        return label.toString();
    }

    /** Returns the option or parameter that a sweep's key stands for. */
    public static String sweptName(String key) {
        return key.startsWith(Level.PARAMETER) ? key.substring(Level.PARAMETER.length()) : key;
    }
}
