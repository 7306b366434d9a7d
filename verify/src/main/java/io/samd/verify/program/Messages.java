package io.samd.verify.program;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.io.Limits;
import io.samd.core.network.spectrum.Spectrum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The protocol's lines: one JSON object each. */
final class Messages {
  private static final long MOST_LISTED_STEPS = 10_000_000;

  /** NaN is no JSON, but is read so that the error can say where it stands. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Messages() {}

  static byte[] start(Environment env) {
    Schedule schedule = env.schedule();
    Map<String, Object> start = new LinkedHashMap<>();
    start.put("type", "start");
    start.put("scheme", schedule.scheme().id());
    start.put("weights", weights(env));
    start.put("batch", schedule.batch());
    start.put("rounds", schedule.rounds());
    start.put("step", schedule.step());
    start.put("averaging", schedule.averaging().id());
    start.put("updates", env.updates());
    start.put("start", env.mirror().start());
    start.put("mirror", mirror(env.mirror()));
    start.put("domain", domain(env.mirror().domain()));
    if (schedule.varying() != null) {
      Limits.require(
          "a program's run with a varying step", env.updates(), "updates", MOST_LISTED_STEPS);
      start.put(
          "steps",
          LongStream.rangeClosed(1, env.updates()).mapToDouble(schedule::stepAt).toArray());
    }
    if (schedule.consensus() != Protocol.PLAIN && schedule.scheme().networked()) {
      Spectrum spectrum = env.mixing().spectrum();
      start.put("consensus", schedule.consensus().id());
      start.put("spectrum", List.of(spectrum.lowest(), spectrum.highest()));
    }
    if (linksFail(env)) {
      start.put("link-failure", env.linkFailure());
    }
    return bytes(start);
  }

  static boolean linksFail(Environment env) {
    return env.linkFailure() > 0 && env.schedule().scheme().networked();
  }

  /** Nodes that use no links get the identity, so that one program can serve them too. */
  private static double[][] weights(Environment env) {
    Limits.require("a network that is sent to a program", env.nodes(), "nodes", Limits.DENSE_NODES);
    if (env.schedule().scheme().networked()) {
      return env.mixing().toArray();
    }
    double[][] identity = new double[env.nodes()][env.nodes()];
    for (int i = 0; i < identity.length; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  private static Object mirror(MirrorMap mirror) {
    double p = mirror.norm().p();
    return p == 1 ? "entropy" : p == 2 ? "euclidean" : Map.of("p-norm", p);
  }

  private static Object domain(Domain domain) {
    if (domain instanceof Domain.Ball ball) {
      return Map.of("ball", ball.radius());
    }
    if (domain instanceof Domain.Box box) {
      return Map.of("box", box.halfWidth());
    }
    return domain.bounded() ? "simplex" : "unbounded";
  }

  static byte[] values(String type, double[][] values) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("type", type);
    message.put("values", values);
    return bytes(message);
  }

  private static byte[] bytes(Object message) {
    try {
      return MAPPER.writeValueAsBytes(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The missing node, if the line is not JSON. */
  static JsonNode parse(byte[] line) {
    try {
      return MAPPER.readTree(line);
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }
}
