package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.waveplan.itest.Waveplan.Answer;

@Tag("browser")
class ReportTest {
    private static final String TAG = "</script><img src=x>";

    @TempDir
    static Path directory;

    private static Browser browser;

    @BeforeAll
    static void writeReports() throws Exception {
        Samples.traffic(directory, 8);
        Samples.ring(directory, 12);
        Samples.towns(directory, 45);
        Files.writeString(directory.resolve("line.csv"), "source,target\n" + TAG + ",b\nb,c\n");
        Files.writeString(
                directory.resolve("tags.csv"), "source,target,volume\n" + TAG + ",b,1\nb,c,2\nc," + TAG + ",3\n");
        Files.writeString(directory.resolve("study.yaml"), """
                title: %s
                command: topology
                steps: 2
                inputs: [{file: traffic8.csv, sweep: {degree: [2, 3]}, reference: {published: [90, 40]}}, absent.csv]
                services: [tabu, {name: ga, options: {solver: ga}, sweep: {evaluator: [min-hop, balanced]}}]
                """.formatted(TAG));
        Answer answer = new Waveplan(directory).piping("""
                        topology traffic8.csv --degree 2 --solver ga --steps 5 --out ga.json --report topology.html
                        topology traffic8.csv --degree 2 --solver tabu --steps 5 --out tabu.json
                        topology tags.csv --degree 1 --network line.csv --wavelengths 4 --steps 5 --report tags.html
                        converters ring12.csv --count 2 --wavelengths 4 --load 0.05 --out c.json --report converters.html
                        converters ring12.csv --count 0..3 --wavelengths 4 --load 0.05 --report counts.html
                        rwa ring12.csv --all-pairs --rwa first-fit --out rwa.json --report rwa.html
                        backbone --routers 40 --transceivers 4 --wavelengths 16 --ports 32 --time 2s --report backbone.html
                        converters towns45.json --count 2 --wavelengths 4 --load 0.001 --steps 1 --report towns.html
                        simulate c.json --calls 2000 --report simulate.html
                        route traffic8.csv --links ga.json --report route.html
                        groom traffic8.csv --capacity 40 --steps 5 --report groom.html
                        spectrum ring12.csv --all-pairs --protection shared --solver first-fit --report spectrum.html
                        dynamic ring12.csv --erlangs 20 --slots 8 --calls 500 --policy ksp-ff --report dynamic.html
                        dynamic ring12.csv --erlangs 10..30:10 --slots 8 --calls 500 --policy ksp-ff --report loads.html
                        report ga.json tabu.json --out ranking.html
                        report ga.json rwa.json --out mixed.html
                        compare study.yaml --out study
                        """);
        assertThat(answer.out()).as(answer.err()).contains("6 solved, 3 failed");
        assertThat(answer.err().lines()).noneMatch(line -> line.startsWith("error"));
        browser = new Browser();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "topology.html, Links by load; Traffic; Load of each link; Best value and bound over time; Routes",
        "tags.html, Links by load; Fibres by use; Lightpaths",
        "converters.html, Chosen sites; Blocking against the number of converters; Worst pairs",
        "towns.html, Chosen sites",
        "counts.html, Blocking against the number of converters; Placements",
        "rwa.html, Fibres by use; Wavelengths on each link; Ports used at each node",
        "backbone.html, Fibres by use; Wavelengths on each link; Ports used at each OXC; Routers",
        "simulate.html, Simulated and analytic blocking; Blocking",
        "route.html, Links by load; Routes",
        "groom.html, Lightpaths by fill; Transceivers at each site; Lightpaths",
        "spectrum.html, Cables by use; The spectrum of each fibre; Cable cuts",
        "dynamic.html, Fibres; Blocking by pair; Pairs",
        "loads.html, Calls blocked against the load; Loads; Results",
        "ranking.html, Congestion; Best value over time; Results",
        "mixed.html, Gaps; Results",
        "study/report.html, Congestion against degree; Congestion against evaluator; Ranking; Runs without a design"
    })
    void opensWithoutAnErrorOrARequestAndFitsDesktopPhoneAndPaper(String page, String titles) throws IOException {
        browser.open(directory.resolve(page));
        browser.all("summary").forEach(WebElement::click);
        browser.awaitFrame();

        assertThat(texts(browser.all("figure h2"))).contains(titles.split("; ", -1));
        assertThat(browser.all("figure:not(:has(svg, tbody tr))"))
                .as("empty figures")
                .isEmpty();
        assertFitsEverywhere();
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests())
                .containsExactly(directory.resolve(page).toUri().toString());
    }

    @Test
    void everyCityOfGermany50IsNamedWhereItLies() throws Exception {
        Path network = Path.of("../../shared/data/topohub/germany50.json").toAbsolutePath();
        assumeTrue(Files.exists(network), "the public data is absent");
        new Waveplan(directory).run("rwa", network.toString(), "--rwa", "first-fit", "--report", "germany.html");
        browser.open(directory.resolve("germany.html"));

        assertThat(browser.figure("Fibres by use").findElements(By.className("label")))
                .hasSize(50);
        assertFitsEverywhere();
    }

    @Test
    void aMapZoomsPansAndReturns() throws IOException {
        browser.open(directory.resolve("towns.html"));
        WebElement map = browser.figure("Chosen sites");
        List<WebElement> towns = map.findElements(By.tagName("circle"));
        double start = across(towns.get(0));
        double apart = across(towns.get(1)) - start;

        map.findElement(By.cssSelector("[title='Zoom in']")).click();
        double zoomed = across(towns.get(0));
        assertThat((across(towns.get(1)) - zoomed) / apart).isCloseTo(2, within(0.1));
        browser.drag(map.findElement(By.tagName("svg")), 60, 0);
        assertThat(across(towns.get(0))).isCloseTo(zoomed + 60, within(1.0));
        assertThat(browser.faultsOnScreen()).isEmpty();

        map.findElement(By.cssSelector("[title='Show all']")).click();
        assertThat(across(towns.get(0))).isEqualTo(start);
    }

    @Test
    void aTableShowsFourDigits() throws IOException {
        browser.open(directory.resolve("converters.html"));

        assertThat(texts(browser.all("td.number, td.share")))
                .map(figure -> figure.replaceAll("e.*|\\D", "").replaceFirst("^0+", ""))
                .anyMatch(digits -> digits.length() == 4)
                .allMatch(digits -> digits.length() <= 4);
    }

    @Test
    void aTableSortsAndFiltersAllItsRows() throws IOException {
        browser.open(directory.resolve("rwa.html"));
        WebElement table = browser.figure("Lightpaths");
        WebElement hops = table.findElement(By.xpath(".//button[.='Hops']"));
        hops.click();
        assertThat(column(table, 4)).hasSize(10).containsOnly("1");
        hops.click();
        assertThat(column(table, 4).stream().map(Integer::valueOf))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(count -> count >= 6);

        table.findElement(By.xpath(".//button[.='From']")).click();
        table.findElement(By.xpath(".//button[.='From']")).click();
        assertThat(column(table, 1)).containsOnly("n11");
        table.findElement(By.tagName("input")).sendKeys("no such node");
        assertThat(column(table, 1)).isEmpty();
    }

    @Test
    void aNameLikeATagStaysText() throws IOException {
        browser.open(directory.resolve("tags.html"));
        assertThat(column(browser.figure("Links"), 1)).contains(TAG);
        assertThat(texts(browser.all("svg .label"))).anyMatch(label -> label.matches("</scr.*src=x>"));
        assertThat(browser.all("img")).isEmpty();

        browser.open(directory.resolve("study/report.html"));
        assertThat(texts(browser.all("h1"))).containsExactly(TAG);
    }

    private static void assertFitsEverywhere() throws IOException {
        assertThat(browser.faultsOnScreen()).as("on a desktop").isEmpty();
        assertThat(browser.faultsOnPaper()).as("on paper").isEmpty();
        browser.resize(Browser.PHONE);
        assertThat(browser.faultsOnScreen()).as("on a phone").isEmpty();
    }

    private static double across(WebElement node) {
        return Double.parseDouble(node.getDomAttribute("cx"));
    }

    private static List<String> column(WebElement figure, int number) {
        return texts(figure.findElements(By.cssSelector("td:nth-child(" + number + ")")));
    }

    private static List<String> texts(List<WebElement> elements) {
        return elements.stream().map(WebElement::getText).toList();
    }
}
