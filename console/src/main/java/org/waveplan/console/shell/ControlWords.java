package org.waveplan.console.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.Function;
import org.waveplan.console.command.ExitCode;
import org.waveplan.engine.job.Job;

/** Gogo's {@code if}, {@code while}, {@code try} and the like, with blocks that answer to exit codes. */
record ControlWords(Statuses statuses) {
    private static final List<String> CONDITIONAL = List.of("if", "not", "until", "while");

    Function function(String word) {
        return (session, arguments) -> {
            if (arguments.stream().anyMatch(ControlWords::isMeantAsBlock) && !word.equals("throw")) {
                throw new IllegalArgumentException(word + " takes blocks, which need a space after the brace: { ... }");
            }
            List<Object> adapted = new ArrayList<>(arguments);
            for (int index = 0; index < adapted.size(); index++) {
                if (adapted.get(index) instanceof Function block) {
                    if (CONDITIONAL.contains(word) && (index == 0 || "elif".equals(arguments.get(index - 1)))) {
                        adapted.set(index, condition(block));
                    } else if (word.equals("try") && index == 0 && hasCatch(arguments)) {
                        adapted.set(index, tried(block));
                    }
                }
            }
            return Reflective.invoke(session, new Procedural(), word, adapted);
        };
    }

    /** Gogo reads a brace without a space as a pattern, and the word would only print its usage. */
    private static boolean isMeantAsBlock(Object argument) {
        return argument instanceof CharSequence text && text.toString().startsWith("{");
    }

    private static boolean hasCatch(List<Object> arguments) {
        return arguments.size() > 1 && !"finally".equals(arguments.get(1));
    }

    /** A block that ends in one of our commands holds if that succeeds. Any other is judged by its value. */
    private Function condition(Function block) {
        return (session, arguments) -> {
            int earlier = statuses.enter(Statuses.Block.CONDITION);
            Object value;
            Optional<Integer> code;
            try {
                value = block.execute(session, arguments);
            } finally {
                code = statuses.leave();
                statuses.handleFailures(earlier);
            }
            return code.isPresent() && (value == null || value instanceof Job)
                    ? (Object) (code.get() == ExitCode.DONE)
                    : value;
        };
    }

    private Function tried(Function block) {
        return (session, arguments) -> {
            int earlier = statuses.enter(Statuses.Block.TRY);
            Object value;
            Optional<Integer> failure;
            try {
                value = block.execute(session, arguments);
            } finally {
                statuses.leave();
                failure = statuses.handleFailures(earlier);
            }
            if (failure.isPresent()) {
                throw new Statuses.Failed(failure.get());
            }
            return value;
        };
    }
}
