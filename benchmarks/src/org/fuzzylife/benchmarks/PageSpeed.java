package org.fuzzylife.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import org.fuzzylife.web.Server;

/**
 * How long the warm server takes to answer a changed option, from the request to the numbers of
 * every chart.
 */
public final class PageSpeed {
  private static final int WARM_UP = 6;
  private static final int RUNS = 5;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private PageSpeed() {}

  public static void main(String[] arguments) throws Exception {
    Measured.print(true, "example", "median answer");
    try (Server server = Server.start(0, "benchmark")) {
      for (String name :
          List.of(
              "seals-in-words",
              "generator-fans",
              "dental-ceramics",
              "oven-test",
              "warranty-chart",
              "pump-repairs")) {
        String start =
            "{\"file\":"
                + call(server, "example?" + name + ".csv", "").get("file")
                + ",\"command\":\""
                + (name.equals("pump-repairs") ? "repairs" : "analyze")
                + "\",\"options\":["
                + (name.equals("oven-test")
                    ? "[\"covariate\",\"celsius:arrhenius\"],[\"covariate\",\"maker\"],[\"given\",\"celsius=40,maker=South\"],"
                    : "");
        double[] seconds = new double[WARM_UP + RUNS];
        for (int i = 0; i < seconds.length; i++) {
          long began = System.nanoTime();
          String job =
              "job/"
                  + call(
                          server,
                          "run",
                          start + "[\"level\",\"" + (i % 2 == 0 ? 0.9 : 0.95) + "\"]]}")
                      .get("job")
                      .asText();
          JsonNode answer;
          do {
            answer = call(server, job, null);
          } while (answer.get("state").asText().equals("running"));
          if (!answer.has("charts")) {
            throw new IllegalStateException(answer.toString());
          }
          seconds[i] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds, WARM_UP, seconds.length);
        Measured.print(false, name, Measured.time(seconds[WARM_UP + RUNS / 2]));
      }
    }
  }

  private static JsonNode call(Server server, String route, String body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.address() + route));
    return new ObjectMapper()
        .readTree(
            CLIENT
                .send(
                    (body == null
                            ? request
                            : request.POST(HttpRequest.BodyPublishers.ofString(body)))
                        .build(),
                    HttpResponse.BodyHandlers.ofString())
                .body());
  }
}
