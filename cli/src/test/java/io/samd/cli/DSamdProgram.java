package io.samd.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** D-SAMD on a box as a user's program, which shares no code with samd. */
final class DSamdProgram {
  private static final ObjectMapper JSON = new ObjectMapper();

  private DSamdProgram() {}

  /** The words that start it, with so many rounds too few. */
  static List<String> command(int roundsShort) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Xlog:disable",
        "-cp",
        System.getProperty("java.class.path"),
        DSamdProgram.class.getName(),
        Integer.toString(roundsShort));
  }

  public static void main(String[] args) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      JsonNode start = JSON.readTree(line);
      if (start.path("mirror").asText().equals("euclidean") && start.path("domain").has("box")) {
        run(start, Integer.parseInt(args[0]), in);
      } else {
        send(Map.of("type", "skip", "reason", "only boxes"));
      }
    }
  }

  private static void run(JsonNode start, int roundsShort, BufferedReader in) throws IOException {
    double[][] w = JSON.convertValue(start.get("weights"), double[][].class);
    int n = start.get("start").size();
    double box = start.at("/domain/box").asDouble();
    double[][] x = new double[w.length][n];
    double[][] mean = new double[w.length][n];
    for (int s = 1; s <= start.get("updates").asInt(); s++) {
      send(Map.of("type", "query", "points", x));
      double[][] h =
          JSON.convertValue(JSON.readTree(in.readLine()).get("values"), double[][].class);
      for (int round = roundsShort; round < start.get("rounds").asInt(); round++) {
        h = times(w, h);
      }
      for (int i = 0; i < w.length; i++) {
        for (int k = 0; k < n; k++) {
          double next =
              Math.max(-box, Math.min(box, x[i][k] - start.get("step").asDouble() * h[i][k]));
          mean[i][k] +=
              ((start.get("averaging").asText().equals("printed") ? x[i][k] : next) - mean[i][k])
                  / s;
          x[i][k] = next;
        }
      }
      send(Map.of("type", "update", "iterates", x, "outputs", mean));
    }
  }

  private static double[][] times(double[][] w, double[][] values) {
    double[][] product = new double[w.length][values[0].length];
    for (int i = 0; i < w.length; i++) {
      for (int j = 0; j < w.length; j++) {
        double weight = w[i][j];
        double[] row = product[i];
        double[] value = values[j];
        Arrays.setAll(row, k -> row[k] + weight * value[k]);
      }
    }
    return product;
  }

  private static void send(Map<String, Object> message) throws IOException {
    System.out.println(JSON.writeValueAsString(message));
  }
}
