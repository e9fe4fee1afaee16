package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Map;
import mdm.document.yaml.Yaml;
import mdm.testing.Installed;
import mdm.testing.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Uses the page in headless Chromium. */
class ReportIT extends Installed {
  private static final String HOSTILE =
      "</td></script><img src=x onerror=\"document.title='run'\"> & {{x}}";

  private ChromeDriver browser;

  private File program(String name) {
    Run found = sh("command -v " + name);
    assertThat(found.status()).as("this test needs %s on the PATH", name).isZero();
    return new File(found.out().strip());
  }

  @BeforeEach
  void openThePage() {
    skill("hostile", "description: " + Yaml.quoted(HOSTILE), "See [it](gone.md) " + HOSTILE);
    skill("kiln", "name: oven\ndescription: Fires\ncolour: red", "Run /hostile.");
    write(".mdm.yaml", "rules: {name-mismatch: warning}\n");
    sh("mdm report -o page.html").ok();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + path("../browser"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .withEnvironment(Map.of("HOME", home.toString()))
                .build(),
            options);
    browser.get(path("page.html").toUri().toString());
  }

  @AfterEach
  void closeIt() {
    if (browser != null) {
      browser.quit();
    }
  }

  private WebElement the(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private List<String> visible(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  @Test
  void filtersSortsAndSearchesByKeyboard() {
    assertThat(visible(".finding .tag")).containsExactly("error", "warning");
    the("input[value=error]").sendKeys(Keys.SPACE);
    the("input[value=info]").sendKeys(Keys.SPACE);
    assertThat(visible(".finding .tag")).containsExactly("warning", "info");

    the("#order option[value=lines]").click();
    assertThat(visible(".panel .name")).containsExactly("kiln", "hostile");
    the("#search").sendKeys("FIRES");
    assertThat(visible(".panel .name")).containsExactly("kiln");
    String background = the("body").getCssValue("color");
    the("#theme").sendKeys(Keys.ENTER);
    assertThat(the("body").getCssValue("color")).isNotEqualTo(background);
  }

  @Test
  void skillTextStaysTextAndIsCopiedWhole() {
    assertThat(browser.getTitle()).isEqualTo("Skills of project");
    assertThat(browser.findElements(By.cssSelector("[src], link"))).isEmpty();
    the(".finding strong a").click();
    await(
        () -> visible(".description").contains(HOSTILE), () -> visible(".description").toString());
    the("#all").sendKeys(Keys.ENTER);
    the("#copy").sendKeys(Keys.ENTER);
    await(() -> the("#copied").getText().startsWith("Copied"), () -> the("#copied").getText());
    the("#search")
        .sendKeys(
            Keys.chord(
                System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL,
                "v"));
    assertThat(the("#search").getDomProperty("value"))
        .contains(fileOf("hostile") + ":4:10", HOSTILE, "2. name-mismatch");
  }

  @Test
  void nothingScrollsInsideThePageOrOffAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", true));
    browser.executeScript("document.querySelectorAll('details').forEach((one) => one.open = true)");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(390L);
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('main *')].some((one) =>"
                    + " /auto|scroll/.test(getComputedStyle(one).overflow))"))
        .isEqualTo(false);
  }
}
