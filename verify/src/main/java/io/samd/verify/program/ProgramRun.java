package io.samd.verify.program;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.read.text.DelimitedText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of a program, from its start message to its last update. */
final class ProgramRun implements Algorithm.State {
  private static final long SHORTEST_LINE_LIMIT = 16 << 20;
  private static final long BYTES_A_COORDINATE = 100;
  private static final long LONGEST_LINE_LIMIT = 1 << 30;

  /** Seeing more updates than this through takes longer than starting a new process. */
  private static final long MOST_WOUND_UP = 300;

  private static final int LONGEST_REASON = 300;
  private static final byte[] NOTHING = {};

  /** As C's printf spells them. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[\\[,]\\s*[-+]?(nan|inf)\\s*[],]");

  private final ChildProcess process;
  private final Environment env;
  private final long longestLine;
  private final double[][] iterates;
  private final double[][] queries;
  private final double[][] outputs;
  private final double[][] values;
  private @Nullable JsonNode firstMessage;
  private long completed;
  private long batchesSpent;
  private boolean inGoodOrder;
  private volatile boolean over;

  ProgramRun(ChildProcess process, Environment env) {
    this.process = process;
    this.env = env;
    iterates = env.startingPoints();
    queries = env.startingPoints();
    outputs = env.startingPoints();
    values = env.zeros();
    longestLine =
        Math.min(
            LONGEST_LINE_LIMIT,
            Math.max(
                SHORTEST_LINE_LIMIT, BYTES_A_COORDINATE * env.nodes() * env.mirror().dimension()));
  }

  void begin() {
    JsonNode first = ask(Messages.start(env));
    if (type(first).equals("skip")) {
      over = true;
      String reason = first.path("reason").asText("it gave no reason");
      throw new Program.Skipped(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    }
    firstMessage = first;
    inGoodOrder = true;
  }

  /** Whether the process awaits a start. */
  boolean over() {
    return over;
  }

  /** Brings an abandoned run to its end if that is quick, and says whether it awaits a start. */
  boolean windUp() {
    try {
      while (!over && inGoodOrder && env.updates() - completed <= MOST_WOUND_UP) {
        step(completed + 1);
      }
    } catch (InputException ofARunThatNobodyWants) {
      return false;
    }
    inGoodOrder = false;
    return over;
  }

  @Override
  public void step(long s) {
    if (over || !inGoodOrder) {
      throw new IllegalStateException("this run of the program has ended or was abandoned");
    }
    inGoodOrder = false;
    JsonNode message = firstMessage == null ? ask(NOTHING) : firstMessage;
    firstMessage = null;
    int mixes = 0;
    while (!type(message).equals("update")) {
      message =
          switch (type(message)) {
            case "query" -> ask(gradients(message, s));
            case "mix" -> ask(mixed(message, ++mixes));
            default ->
                throw fault(
                    "sent a message of the type " + DelimitedText.quote(type(message)),
                    " Only query, mix or update belongs there.");
          };
    }
    if (mixes == 0 && Messages.linksFail(env)) {
      throw fault(
          "did not ask samd to mix",
          " This study's links fail, and only samd knows which. Send a mix message in each update, or remove network.link-failure.");
    }
    read(message, "iterates", iterates);
    read(message, "outputs", outputs);
    inGoodOrder = true;
    over = ++completed == env.updates();
  }

  private byte[] gradients(JsonNode query, long s) {
    if (++batchesSpent > s) {
      throw fault(
          "sent query number " + batchesSpent,
          " Each query spends one batch of the stream, and one batch arrives in each update.");
    }
    read(query, "points", queries);
    env.sample(queries, values);
    if (!Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw fault("asked for a gradient that overflows", " The run has diverged.");
    }
    return Messages.values("gradients", values);
  }

  private byte[] mixed(JsonNode request, int count) {
    if (count > 1) {
      throw fault("asked to mix twice", " The links have time for one mix in each update.");
    }
    int n = env.mirror().dimension();
    if (env.schedule().scheme().definition().vectors() < 2
        || request.path("values").path(0).size() == n) {
      read(request, "values", values);
      env.mix(values);
      return Messages.values("mixed", values);
    }
    double[][] joined = new double[env.nodes()][2 * n];
    read(request, "values", joined);
    double[][] first =
        Arrays.stream(joined).map(row -> Arrays.copyOfRange(row, 0, n)).toArray(double[][]::new);
    double[][] second =
        Arrays.stream(joined)
            .map(row -> Arrays.copyOfRange(row, n, 2 * n))
            .toArray(double[][]::new);
    env.mixTogether(first, second);
    for (int i = 0; i < joined.length; i++) {
      System.arraycopy(first[i], 0, joined[i], 0, n);
      System.arraycopy(second[i], 0, joined[i], n, n);
    }
    return Messages.values("mixed", joined);
  }

  private JsonNode ask(byte[] message) {
    byte[] line = process.exchange(message, longestLine, when());
    JsonNode answer = Messages.parse(line);
    if (answer.path("type").isTextual()) {
      return answer;
    }
    if (answer.isObject()) {
      throw fault("sent an object with no \"type\"", "");
    }
    throw NOT_FINITE.matcher(new String(line, StandardCharsets.UTF_8)).find()
        ? fault("sent NaN or an infinity", "")
        : fault(
            "printed something other than one JSON object on a line",
            " Other text belongs on standard error.");
  }

  private void read(JsonNode message, String field, double[][] into) {
    JsonNode rows = message.path(field);
    requireList(rows, "\"" + field + "\"", into.length, "one for each node");
    for (int i = 0; i < into.length; i++) {
      JsonNode row = rows.get(i);
      if (!row.isArray() || row.size() != into[i].length) {
        requireList(row, field + "[" + i + "]", into[i].length, "one for each coordinate");
      }
      for (int k = 0; k < into[i].length; k++) {
        JsonNode cell = row.get(k);
        into[i][k] = cell.isNumber() ? cell.doubleValue() : Double.NaN;
        if (!Double.isFinite(into[i][k])) {
          String shown =
              cell.isNumber() ? Double.toString(into[i][k]) : DelimitedText.quote(cell.toString());
          throw fault(
              "sent " + shown + " as " + field + "[" + i + "][" + k + "]",
              " It must be a finite number.");
        }
      }
    }
  }

  private void requireList(JsonNode list, String name, int size, String meaning) {
    if (!list.isArray() || list.size() != size) {
      throw fault(
          list.isMissingNode()
              ? "left out " + name
              : "sent "
                  + name
                  + " in the wrong shape, "
                  + (list.isArray() ? "as a list of " + list.size() + "," : "not as a list,"),
          " It must be a list of " + size + ", " + meaning + ".");
    }
  }

  private static String type(JsonNode message) {
    return message.path("type").asText();
  }

  private InputException fault(String deed, String advice) {
    return process.fault(deed + " " + when(), advice);
  }

  private String when() {
    return "in update " + (completed + 1);
  }

  @Override
  public double[][] iterates() {
    return iterates;
  }

  @Override
  public double[][] queries() {
    return queries;
  }

  @Override
  public double[][] outputs() {
    return outputs;
  }
}
