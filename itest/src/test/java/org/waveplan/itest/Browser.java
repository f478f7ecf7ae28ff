package org.waveplan.itest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The headless Chromium on the PATH, with its own background traffic switched off. */
final class Browser implements AutoCloseable {
    static final int DESKTOP = 1200;
    static final int PHONE = 390;

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage", "--window-size=1200,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Opens a page at a desktop's width, and forgets the logs of the one before. */
    void open(Path page) throws IOException {
        driver.get("about:blank");
        resize(DESKTOP);
        console();
        requests();
        driver.get(page.toUri().toString());
    }

    /** Gives the page so many pixels across, which may be fewer than a window can have. */
    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        awaitFrame();
    }

    /** Returns what is unreadable, misleading or cut off on the screen. */
    List<?> faultsOnScreen() throws IOException {
        return (List<?>) driver.executeScript(faultFinder(), "screen");
    }

    /** Prints the page, and returns the faults that it had as it went to the printer. */
    List<?> faultsOnPaper() throws IOException {
        driver.executeScript("addEventListener('beforeprint', () => window.faults = (function () {" + faultFinder()
                + "})('paper'))");
        driver.executeCdpCommand("Page.printToPDF", Map.of("pageRanges", "1"));
        return (List<?>) driver.executeScript("return window.faults");
    }

    private static String faultFinder() throws IOException {
        try (InputStream script = Browser.class.getResourceAsStream("page-faults.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    void drag(WebElement element, int right, int down) {
        new Actions(driver).dragAndDropBy(element, right, down).perform();
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    WebElement figure(String title) {
        return driver.findElement(By.xpath("//figure[figcaption/h2='" + title + "']"));
    }

    /** Returns once the page has handled its pending events and drawn them. */
    void awaitFrame() {
        driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    }

    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Returns every address that was asked for, except data within the page. */
    List<String> requests() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode address = json.readTree(entry.getMessage()).at("/message/params/request/url");
            if (address.isTextual() && !address.asText().startsWith("data:")) {
                addresses.add(address.asText());
            }
        }
        return addresses;
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH; .ci/browser installs it"));
    }
}
