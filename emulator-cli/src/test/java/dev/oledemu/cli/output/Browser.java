package dev.oledemu.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Headless Chromium, driven with plain WebDriver calls to a chromedriver on the loopback. */
final class Browser implements AutoCloseable {
  static final String LEFT = "\uE012";
  static final String UP = "\uE013";
  static final String RIGHT = "\uE014";
  static final String DOWN = "\uE015";
  static final String HOME = "\uE011";
  static final String END = "\uE010";
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";

  private static final String SHIFT = "\uE008";
  private static final Map<String, Object> BUTTON_DOWN = Map.of("type", "pointerDown", "button", 0);
  private static final Map<String, Object> BUTTON_UP = Map.of("type", "pointerUp", "button", 0);
  private static final String STARTED = "started successfully on port ";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String url;

  /** Skips the test where there is no browser. */
  Browser() throws IOException {
    Optional<Path> chromium = onPath("chromium");
    Optional<Path> chromedriver = onPath("chromedriver");
    assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "needs chromium and chromedriver");
    driver =
        new ProcessBuilder(chromedriver.orElseThrow().toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      BufferedReader output =
          new BufferedReader(new InputStreamReader(driver.getInputStream(), UTF_8));
      String started =
          output.lines().filter(line -> line.contains(STARTED)).findFirst().orElseThrow();
      url = "http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session";
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of("binary", chromium.orElseThrow().toString(), "args", flags()),
              "goog:loggingPrefs",
              Map.of("browser", "SEVERE"),
              "timeouts",
              Map.of("implicit", 30_000));
      JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      url += "/" + session.getAsJsonObject().get("sessionId").getAsString();
    } catch (RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  void open(Path report) {
    open(report, "");
  }

  /** Loads the page afresh, even if only the fragment differs from the one that is open. */
  void open(Path report, String fragment) {
    if (!fragment.isEmpty()) {
      post("/url", Map.of("url", "about:blank"));
    }
    post("/url", Map.of("url", report.toUri() + fragment));
    find("body[data-ready]");
  }

  /** Acts as a phone with a screen of this size while the checks run. */
  void asPhone(int width, int height, Runnable checks) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", true));
    try {
      checks.run();
    } finally {
      devTools("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Waits until the expression is true. */
  void await(String condition) {
    evaluate(
        "new Promise(done => { const look = () => (%s) ? done() : setTimeout(look, 10); look(); })"
            .formatted(condition));
  }

  /** Waits until there is such an element. */
  JsonElement find(String selector) {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  JsonElement evaluate(String expression, Object... arguments) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", arguments));
  }

  String text(String selector) {
    return evaluate("arguments[0].textContent", find(selector)).getAsString();
  }

  void click(String selector) {
    click(selector, 0, 0);
  }

  /** Clicks at an offset from the element's middle. */
  void click(String selector, int right, int down) {
    act("pointer", List.of(moveTo(selector, right, down), BUTTON_DOWN, BUTTON_UP));
  }

  /** Drags between two offsets to the right of the element's middle. */
  void drag(String selector, int from, int to) {
    act("pointer", stroke(selector, from, to));
  }

  /** Moves two fingers, each from one distance to another from the element's middle. */
  void pinch(String selector, int from, int to) {
    List<?> fingers =
        Stream.of(-1, 1)
            .map(
                side ->
                    Map.of(
                        "type",
                        "pointer",
                        "id",
                        "finger" + side,
                        "parameters",
                        Map.of("pointerType", "touch"),
                        "actions",
                        stroke(selector, side * from, side * to)))
            .toList();
    post("/actions", Map.of("actions", fingers));
  }

  /** Turns the wheel over the element's middle. */
  void wheel(String selector, int right, int down) {
    act(
        "wheel",
        List.of(
            Map.of(
                "type",
                "scroll",
                "origin",
                find(selector),
                "x",
                0,
                "y",
                0,
                "deltaX",
                right,
                "deltaY",
                down)));
  }

  void type(String text) {
    press(text.chars().mapToObj(Character::toString).toArray(String[]::new));
  }

  void pressShifted(String key) {
    act(
        "key",
        List.of(
            Map.of("type", "keyDown", "value", SHIFT),
            Map.of("type", "keyDown", "value", key),
            Map.of("type", "keyUp", "value", key),
            Map.of("type", "keyUp", "value", SHIFT)));
  }

  void press(String... keys) {
    act(
        "key",
        Stream.of(keys)
            .flatMap(
                key ->
                    Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
            .toList());
  }

  /** Script errors and breaches of the content security policy, since the last call. */
  JsonElement complaints() {
    return post("/se/log", Map.of("type", "browser"));
  }

  @Override
  public void close() {
    try {
      send(HttpRequest.newBuilder(URI.create(url)).DELETE());
    } finally {
      driver.destroy();
    }
  }

  private List<?> stroke(String selector, int from, int to) {
    return List.of(moveTo(selector, from, 0), BUTTON_DOWN, moveTo(selector, to, 0), BUTTON_UP);
  }

  private Map<String, Object> moveTo(String selector, int right, int down) {
    return Map.of(
        "type", "pointerMove", "origin", find(selector), "x", right, "y", down, "duration", 0);
  }

  private void devTools(String command, Map<String, Object> parameters) {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  private void act(String device, List<?> actions) {
    Map<String, Object> source = Map.of("type", device, "id", device, "actions", actions);
    post("/actions", Map.of("actions", List.of(source)));
  }

  private JsonElement post(String path, Object body) {
    return send(
        HttpRequest.newBuilder(URI.create(url + path))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private JsonElement send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
      return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static List<String> flags() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1440,1000"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  private static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
