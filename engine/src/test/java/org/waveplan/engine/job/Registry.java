package org.waveplan.engine.job;

import java.io.PrintWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.framework.Felix;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.MetaTypeService;
import org.waveplan.api.Solver;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.plugin.Services;
import org.waveplan.testkit.TestKind;
import org.waveplan.testkit.TestKind.Least;

/** An empty framework in which a test registers services by hand, and runs jobs of {@link TestKind} on them. */
final class Registry implements AutoCloseable {
    final Jobs jobs;
    final ServiceRegistration<?> kind;
    final List<String> notes = new CopyOnWriteArrayList<>();
    final List<Result<?, ?>> stored = new CopyOnWriteArrayList<>();
    private final Felix felix;
    private final Services services;

    Registry(Path folder) throws BundleException {
        felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE, folder.resolve("felix").toString(), "felix.service.urlhandlers", "false"));
        felix.start();
        ConfigurationAdmin unconfigured = answering(ConfigurationAdmin.class, answering(Configuration.class, null));
        services = new Services(felix.getBundleContext(), unconfigured, answering(MetaTypeService.class, null));
        jobs = new Jobs(folder.resolve("results"), folder);
        kind = register(ProblemKind.class, new TestKind(), "least");
    }

    ServiceRegistration<?> solver(Solver<Least, Double> solver) {
        return register(Solver.class, solver, "auto");
    }

    ServiceRegistration<?> register(Class<?> type, Object service, String name) {
        return felix.getBundleContext()
                .registerService(
                        type.getName(),
                        service,
                        FrameworkUtil.asDictionary(Map.of("waveplan.name", name, "waveplan.problem", "least")));
    }

    Job start(Task<Least, Double> task, Map<String, String> selectors) {
        JobRequest request = new JobRequest(
                List.of("least"),
                selectors,
                Map.of(),
                OptionalDouble.empty(),
                OptionalLong.of(1),
                1,
                1,
                Optional.empty());
        return jobs.start(
                List.of(task),
                request,
                services,
                new Job.Client() {
                    @Override
                    public void note(String message) {
                        notes.add(message);
                    }

                    @Override
                    public boolean store(Outcome<?, ?> outcome) {
                        stored.add(outcome.result());
                        return false;
                    }

                    @Override
                    public void storeAll(List<Outcome<?, ?>> outcomes) {}

                    @Override
                    public void ended(Job job) {}

                    @Override
                    public void summarise(List<Outcome<?, ?>> outcomes, PrintWriter out) {
                        outcomes.forEach(outcome -> outcome.describe(out));
                    }
                },
                true);
    }

    private static <T> T answering(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> answer));
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        jobs.stopAll();
        felix.stop();
        felix.waitForStop(0);
    }
}
