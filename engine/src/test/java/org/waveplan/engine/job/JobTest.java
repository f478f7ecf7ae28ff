package org.waveplan.engine.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.problem.Bound;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Role;
import org.waveplan.api.problem.Task;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.testkit.TestKind;
import org.waveplan.testkit.TestKind.Least;

/** The engine with a problem of its own. The timeout only catches a hang. */
@Timeout(60)
class JobTest {
    private static class LeastTask implements Task<Least, Double> {
        @Override
        public Least problem() {
            return new Least();
        }

        @Override
        public String objectiveName() {
            return "number";
        }

        @Override
        public void describe(Result<Least, Double> result, PrintWriter out) {
            out.print("It is " + result.design());
        }
    }

    /** Measures whatever its supplier says, until it is stopped. */
    private final class MeasuringTask extends LeastTask {
        @Override
        public boolean usesSolver() {
            return false;
        }

        @Override
        public List<Role> roles() {
            return List.of(new Role(DoubleSupplier.class, "meter"));
        }

        @Override
        public void search(TaskRun<Double> run) {
            TaskRun.Service<DoubleSupplier> meter = run.service(DoubleSupplier.class);
            meter.call(() -> run.replace(meter.instance().getAsDouble()));
            idle(run);
        }
    }

    private final Semaphore idling = new Semaphore(0);
    private Registry registry;
    private Path folder;

    @BeforeEach
    void open(@TempDir Path temporary) throws BundleException {
        folder = temporary;
        registry = new Registry(folder);
    }

    @AfterEach
    void close() throws Exception {
        registry.close();
    }

    @Test
    void theBestDesignIsMeasuredAndNotBelieved() throws InterruptedException {
        Job job = solved((problem, run) -> {
            run.offer(5.0, 5);
            run.offer(9.0, 1);
            run.offer(4.0, 0);
        });

        assertThat(job.trouble()).isEmpty();
        assertThat(result().objective()).isEqualTo(4);
        assertThat(result().run().ended()).isEqualTo("finished");
    }

    @Test
    void aRunStopsWhenItsDesignMeetsTheBound() throws InterruptedException {
        solved((problem, run) -> {
            run.offer(3.0, 3);
            run.bound(3, Certificate.of("bound", 3));
            idle(run);
        });

        assertThat(result().run().ended()).isEqualTo("optimal");
        assertThat(result().bound().fullyCertified()).isTrue();
    }

    @Test
    void whatASearchAddsToACertificateIsKeptApartAndCannotBeRaisedByHand() throws Exception {
        Job job = solved((problem, run) -> {
            run.offer(9.0, 9);
            run.bound(4, Certificate.of("bound", 4));
            run.bound(2, Certificate.of("bound", 2));
            run.bound(6);
        });
        Path file = job.resultFiles().get(0);
        ResultFiles files = new ResultFiles(kind -> new TestKind());

        Bound bound = files.verify(file).bound();
        assertThat(List.of(bound.certified(), bound.value())).containsExactly(4.0, 6.0);
        String text = Files.readString(file);
        Files.writeString(file, text.replaceFirst("\"lowerBound\": 6", "\"lowerBound\": 7"));
        assertThatThrownBy(() -> files.verify(file))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining("proves only 4");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 5, its certificate proves only 5",
        "12, 12, a design reaches 9",
        "2, 12, its certificate proves 12",
        "1, -1, none below 0"
    })
    void aFalseBoundFailsTheJobAndIsLeftOut(double claimed, double certified, String message)
            throws InterruptedException {
        Job job = solved((problem, run) -> {
            run.offer(9.0, 9);
            run.bound(claimed, Certificate.of("bound", certified));
        });

        assertThat(job.trouble().orElseThrow()).hasMessageContainingAll("solver 'auto'", message);
        assertThat(List.of(result().objective(), result().lowerBound())).containsExactly(9.0, 0.0);
    }

    @Test
    void anInvalidDesignFailsTheJobEvenIfTheSolverSwallowsItAndTheBestIsRescued() throws Exception {
        Job job = solved((problem, run) -> {
            run.offer(2.0, 2);
            assertThatThrownBy(() -> run.offer(-1.0, -1)).isInstanceOf(PluginFailure.class);
        });

        assertThat(job.trouble().orElseThrow()).hasMessageContaining("gave an invalid design: -1.0 is negative");
        assertThat(result().objective()).isEqualTo(2);
        assertThat(folder.resolve("results")).isNotEmptyDirectory();
    }

    @Test
    void aSuccessorStartsFromTheBestDesign() throws InterruptedException {
        ServiceRegistration<?> first = registry.solver((problem, run) -> {
            run.offer(8.0, 8);
            idle(run);
        });
        Job job = registry.start(new LeastTask(), Map.of());
        idling.acquire();

        registry.solver((problem, run) -> run.offer(run.start().orElseThrow() / 2, 0));
        first.unregister();
        job.await(Long.MAX_VALUE);

        assertThat(result().objective()).isEqualTo(4);
        assertThat(result().run().swaps()).hasSize(1);
    }

    @Test
    void aTasksOwnServiceIsSwappedAndItsMeasurementMayGetWorse() throws InterruptedException {
        registry.register(DoubleSupplier.class, (DoubleSupplier) () -> 1, "meter");
        Job job = registry.start(new MeasuringTask(), Map.of());
        idling.acquire();

        registry.register(DoubleSupplier.class, (DoubleSupplier) () -> 7, "meter");
        idling.acquire();
        job.stop();

        assertThat(result().objective()).isEqualTo(7);
        assertThat(result().run().ended()).isEqualTo("interrupted");
        assertThat(result().run().swaps().get(0).to().role()).isEqualTo("doublesupplier");
    }

    @Test
    void aTasksOwnServiceAnswersForWhatItThrows() throws InterruptedException {
        registry.register(DoubleSupplier.class, (DoubleSupplier) () -> Double.parseDouble("x"), "meter");
        Job job = registry.start(new MeasuringTask(), Map.of());
        job.await(Long.MAX_VALUE);

        assertThat(job.trouble().orElseThrow()).hasMessageContainingAll("'meter' of bundle", "NumberFormatException");
    }

    @Test
    void aJobThatLosesItsProblemLeavesFilesAndText() throws InterruptedException {
        registry.solver((problem, run) -> {
            run.offer(8.0, 8);
            idle(run);
        });
        Job job = registry.start(new LeastTask(), Map.of());
        idling.acquire();

        registry.jobs.release(registry.kind.getReference());

        StringWriter summary = new StringWriter();
        assertThat(job.summarise(new PrintWriter(summary))).isTrue();
        assertThat(summary).hasToString("It is 8.0");
        assertThat(job.outcomes()).isEmpty();
        assertThat(job.resultFiles().get(0)).content().contains("\"removed\"");
    }

    @Test
    void aServiceThatIsUnknownOrPlaysNoPartIsBadInput() {
        registry.solver((problem, run) -> {});

        assertThatThrownBy(() -> registry.start(new LeastTask(), Map.of("solver", "other")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("installed: auto");
        assertThatThrownBy(() -> registry.start(new LeastTask(), Map.of("evaluator", "any")))
                .hasMessageContaining("--evaluator plays no part");
    }

    private void idle(Run<Double> run) {
        idling.release();
        while (!run.stopped()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private Job solved(Solver<Least, Double> solver) throws InterruptedException {
        registry.solver(solver);
        Job job = registry.start(new LeastTask(), Map.of());
        job.await(Long.MAX_VALUE);
        return job;
    }

    private Result<?, ?> result() {
        assertThat(registry.stored).hasSize(1);
        return registry.stored.get(0);
    }
}
