package dev.tonewood.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses. Every request goes to this test's own studio, on loopback. */
class GuardTest {
  private static final int MEGABYTE = 1 << 20;
  private static final String UPGRADE =
      "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
          + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

  /** Held, so that no tab is closed by the collector. */
  private static final List<WebSocket> SOCKETS = new ArrayList<>();

  private static Studio studio;
  private static String root;
  private static String host;
  private static String api;

  @BeforeAll
  static void start() throws Exception {
    studio = Studio.start(0, Throwable::getMessage);
    root = studio.address().getPath();
    host = "Host: " + studio.address().getAuthority() + "\r\n";
    api = root + "api/" + openTab(studio) + "/";
  }

  @AfterAll
  static void stop() {
    studio.close();
  }

  @Test
  void itsOwnPageIsServedOnLoopbackAndMayLoadNothingElse() throws IOException {
    String origin = "Origin: http://" + studio.address().getAuthority() + "\r\n";

    assertThat(studio.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(ask("GET " + root, host + origin, ""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'self'", "frame-ancestors 'none'");
    assertThat(ask("GET " + root + "lib/lit-html.js", host, "")).startsWith("HTTP/1.1 200");
    assertThat(statusOf("GET " + root + "socket", host + origin + UPGRADE)).isEqualTo(101);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"other.example", "other.example:PORT", "127.0.0.1.example:PORT", "127.0.0.1:1"})
  void aForeignHostIsRefused(String name) throws IOException {
    assertRefusedEverywhere(root, "Host: " + withPort(name) + "\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"http://other.example", "null", "http://127.0.0.1:1", "https://127.0.0.1:PORT"})
  void aForeignOriginIsRefused(String origin) throws IOException {
    assertRefusedEverywhere(root, host + "Origin: " + withPort(origin) + "\r\n");
  }

  @Test
  void aMissingOrWrongTokenIsRefused() throws IOException {
    assertRefusedEverywhere("/", host);
    assertRefusedEverywhere(root.substring(0, root.length() - 2) + "/", host);
    try (Studio other = Studio.start(0, Throwable::getMessage)) {
      assertRefusedEverywhere(other.address().getPath(), host);
    }
  }

  @ParameterizedTest
  @CsvSource({"piece, 64", "instrument, 4", "tap, 512", "recorded-note, 512"})
  void anOversizedUploadIsRefusedBeforeItIsSent(String action, long megabytes) throws IOException {
    long bytes = megabytes * MEGABYTE + 1;
    String words = "big: is larger than the limit of " + megabytes + " MB";

    assertThat(
            ask(
                "POST " + api + action + "?name=big",
                host + "Content-Length: " + bytes + "\r\n",
                ""))
        .startsWith("HTTP/1.1 413")
        .endsWith(words);
    assertThat(post("offer?name=big&action=" + action + "&bytes=" + bytes, "")).endsWith(words);
  }

  @Test
  void anUploadThatAnnouncesNoSizeIsCutOffAtTheLimit() throws IOException {
    int bytes = 4 * MEGABYTE + 1;
    String chunk = Integer.toHexString(bytes) + "\r\n" + "#".repeat(bytes);

    assertThat(ask("POST " + api + "instrument", host + "Transfer-Encoding: chunked\r\n", chunk))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void noPathIsTakenFromThePageOrToldToIt() throws IOException {
    assertThat(statusOf("GET " + root + "../Studio.class", host)).isNotEqualTo(200);
    assertThat(statusOf("GET " + root + "styles/%2e%2e/%2e%2e/Studio.class", host))
        .isNotEqualTo(200);
    assertThat(post("piece?name=../song.mid", "text")).contains("\r\n\r\n../song.mid: ");
    assertThat(
            post(
                "patch?number=1",
                "{\"origin\":{\"name\":\"pom.xml\"},\"knobs\":{},\"tap\":0,\"secondTap\":0,\"modes\":[],\"throughTap\":false,\"asWritten\":false}"))
        .contains("unknown instrument");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}", "[1]", "{\"origin\":", "{\"origin\":{},\"knobs\":3}"})
  void aMalformedPatchIsBadInput(String json) throws IOException {
    assertThat(post("patch?number=1", json)).startsWith("HTTP/1.1 400");
  }

  @Test
  void aNoteStaysInItsFolderAndClosingDeletesIt() throws Exception {
    String name = "note-" + System.nanoTime() + ".wav";
    Path stored;
    try (Studio other = Studio.start(0, Throwable::getMessage)) {
      URI address = other.address();
      String target =
          address.getPath() + "api/" + openTab(other) + "/recorded-note?name=../" + name;
      ask(
          other,
          "POST " + target,
          "Host: " + address.getAuthority() + "\r\nContent-Length: 1\r\n",
          "x");
      stored = storedAs("_._" + name);
    }
    assertThat(stored.getParent().getParent()).doesNotExist();
  }

  private static Path storedAs(String name) throws IOException {
    try (Stream<Path> folders = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return folders
          .filter(folder -> folder.getFileName().toString().startsWith("tonewood-studio-"))
          .map(folder -> folder.resolve("1-file").resolve(name))
          .filter(Files::exists)
          .findAny()
          .orElseThrow();
    }
  }

  private static void assertRefusedEverywhere(String under, String headers) throws IOException {
    String action = api.substring(root.length()) + "instruments";
    for (String request :
        List.of("GET " + under, "GET " + under + "scripts/main.js", "POST " + under + action)) {
      assertThat(statusOf(request, headers)).as(request).isEqualTo(403);
    }
    assertThat(statusOf("GET " + under + "socket", headers + UPGRADE)).isEqualTo(403);
  }

  private static String withPort(String text) {
    return text.replace("PORT", String.valueOf(studio.address().getPort()));
  }

  private static String openTab(Studio server) throws Exception {
    CompletableFuture<String> greeting = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            greeting.complete(text.toString());
            return null;
          }
        };
    URI socket = URI.create(server.address().toString().replace("http", "ws") + "socket");
    SOCKETS.add(
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(socket, listener).get());
    return greeting.get(1, TimeUnit.MINUTES).replaceAll("\\D", "");
  }

  private static String post(String action, String body) throws IOException {
    return ask("POST " + api + action, host + "Content-Length: " + body.length() + "\r\n", body);
  }

  private static int statusOf(String request, String headers) throws IOException {
    try (Socket socket = send(studio, request, headers, "")) {
      String start = new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
      return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }
  }

  private static String ask(String request, String headers, String body) throws IOException {
    return ask(studio, request, headers, body);
  }

  private static String ask(Studio server, String request, String headers, String body)
      throws IOException {
    try (Socket socket = send(server, request, headers + "Connection: close\r\n", body)) {
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  // The JDK's client will not send a Host of the caller's choosing.
  private static Socket send(Studio server, String request, String headers, String body)
      throws IOException {
    Socket socket = new Socket(server.address().getHost(), server.address().getPort());
    socket.setSoTimeout(60_000);
    OutputStream out = socket.getOutputStream();
    out.write(
        (request + " HTTP/1.1\r\n" + headers + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
    return socket;
  }
}
