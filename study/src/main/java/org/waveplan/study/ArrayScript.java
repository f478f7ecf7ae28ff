package org.waveplan.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveplan.study.Study.Trial;

/**
 * The shell script of a job array. Task i does run i, and records a failure as {@link StudyFolder} expects it. A run
 * that a signal ended is left to the {@link TaskLog}.
 */
record ArrayScript(Path launcher, Path home, Path directory, StudyFolder folder) {
    /** The log's line for a run that got SIGKILL. */
    static final String KILLED = "exit 137";

    private static final String FRAME = """
            #!/bin/sh
            export WAVEPLAN_HOME=%s
            run() {
                result=$1 failure=$2
                shift 2
                messages=$(exec 2>&1 >/dev/null; cd %s && %s "$@" --out "$result")
                code=$?
                if [ $code -gt 128 ]; then
                    printf 'exit %%s\\n%%s\\n' $code "$messages"
                elif [ $code -ne 0 ]; then
                    printf 'exit %%s\\n%%s\\n' $code "$messages" >"$failure.tmp" && mv "$failure.tmp" "$failure"
                fi
                exit $code
            }
            case $SLURM_ARRAY_TASK_ID in
            %sesac
            """;

    String text(List<Trial> trials) {
        StringBuilder cases = new StringBuilder();
        for (int task = 0; task < trials.size(); task++) {
            Trial trial = trials.get(task);
            String words = Stream.concat(
                            Stream.of(folder.resultFile(trial), folder.failureFile(trial)), trial.words().stream())
                    .map(ArrayScript::quoted)
                    .collect(Collectors.joining(" "));
            cases.append(task).append(") run ").append(words).append(" ;;\n");
        }
        return FRAME.formatted(quoted(home), quoted(directory), quoted(launcher), cases);
    }

    private static String quoted(Object word) {
        return "'" + word.toString().replace("'", "'\\''") + "'";
    }
}
