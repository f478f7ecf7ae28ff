package org.waveplan.itest.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;
import org.waveplan.api.Evaluator;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** The built-in bundles as another bundle sees them. */
@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
class ServicesInFrameworkTest {
    private static final long PATIENCE_MILLIS = 30_000;

    @InjectBundleContext
    BundleContext context;

    @Test
    void onlyTheApiAndTheModelAreExported() {
        List<Object> exported = waveplanBundles().stream()
                .flatMap(bundle ->
                        bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream())
                .map(export -> export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                .toList();

        assertThat(exported)
                .containsExactlyInAnyOrder(
                        "org.waveplan.api",
                        "org.waveplan.api.command",
                        "org.waveplan.api.dynamic",
                        "org.waveplan.api.format",
                        "org.waveplan.api.input",
                        "org.waveplan.api.json",
                        "org.waveplan.api.lp",
                        "org.waveplan.api.problem",
                        "org.waveplan.api.report",
                        "org.waveplan.model",
                        "org.waveplan.model.backbone",
                        "org.waveplan.model.converters",
                        "org.waveplan.model.groom",
                        "org.waveplan.model.rwa",
                        "org.waveplan.model.spectrum",
                        "org.waveplan.model.topology");
    }

    @Test
    void everyNamedServiceStartsAndDescribesItself() throws Exception {
        ServiceReference<?>[] named = context.getServiceReferences((String) null, "(waveplan.name=*)");

        assertThat(named).hasSizeGreaterThan(25).allSatisfy(reference -> {
            assertThat(context.getService(reference)).isNotNull();
            assertThat((String) reference.getProperty("waveplan.description")).isNotBlank();
        });
    }

    @Test
    void theLinearSolverLoadsItsNativeCode(@InjectService(timeout = PATIENCE_MILLIS) LinearSolver solver) {
        LinearProgram program = new LinearProgram();
        int atLeastSeven = program.addConstraint(7, Double.POSITIVE_INFINITY);
        program.addTerm(atLeastSeven, program.addIntegerVariable(0, 10, 1), 2);

        assertThat(solver.solve(program, Limits.NONE).objective()).isCloseTo(4, within(1e-9));
    }

    @Test
    @SuppressWarnings({"rawtypes", "unchecked"}) // The registry knows no type arguments.
    void theLpEvaluatorRoutesARing(
            @InjectService(filter = "(waveplan.name=lp)", timeout = PATIENCE_MILLIS) Evaluator lp) {
        TopologyProblem problem = new TopologyProblem(Traffic.uniform(Nodes.numbered(4), 1), 1);

        // Each node's demands take 1 + 2 + 3 hops, and the links share them equally.
        assertThat(lp.score(problem, Topology.of(1, new int[] {1, 2, 3, 0}))).isCloseTo(6, within(1e-9));
    }

    private List<Bundle> waveplanBundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.waveplan."))
                .toList();
    }
}
