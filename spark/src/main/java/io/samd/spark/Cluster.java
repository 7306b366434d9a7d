package io.samd.spark;

import io.samd.core.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The connection to Spark. It is made on first use, so bad input is refused before it. */
final class Cluster implements AutoCloseable {
  /** Spark itself would wait for executors for ever. */
  static final Duration EXECUTOR_WAIT = Duration.ofMinutes(10);

  private static final int CONNECT_MILLIS = 10_000;
  private static final String STANDALONE = "spark://";

  private final SparkConf conf;
  private final Duration executorWait;
  private @Nullable JavaSparkContext context;

  Cluster(SparkConf conf, Duration executorWait) {
    this.conf = conf;
    this.executorWait = executorWait;
  }

  JavaSparkContext context() {
    if (context == null) {
      context = connect(conf.get("spark.master", ""));
    }
    return context;
  }

  private JavaSparkContext connect(String master) {
    if (master.startsWith(STANDALONE)) {
      requireReachable(master);
    }
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    // Kryo cannot write records.
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
        .setIfMissing("spark.app.name", "samd")
        .set("spark.ui.showConsoleProgress", "false");
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new InputException(
          "Spark did not start with the master " + master + ": " + firstLine(e), e);
    }
  }

  /** Spark would retry for a minute and then fail without naming the cause. */
  private static void requireReachable(String master) {
    String[] addresses = master.substring(STANDALONE.length()).split(",", -1);
    String reason = "";
    for (String address : addresses) {
      try (Socket socket = new Socket()) {
        URI uri = URI.create(STANDALONE + address);
        socket.connect(
            new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MILLIS / addresses.length);
        return;
      } catch (java.net.UnknownHostException e) {
        reason = "no such host";
      } catch (IOException e) {
        reason = firstLine(e);
      } catch (IllegalArgumentException e) {
        reason = "write it as spark://HOST:PORT";
      }
    }
    throw new InputException("cannot reach the Spark master " + master + ": " + reason);
  }

  /** Gives up if there is still no executor after this long a wait for a result. */
  void requireExecutors(Duration waited) {
    // The driver is always on the list.
    if (waited.compareTo(executorWait) > 0
        && !context().isLocal()
        && context().statusTracker().getExecutorInfos().length < 2) {
      throw new InputException(
          "Spark gave samd no executor in "
              + executorWait.toSeconds()
              + " s; check that the cluster has workers with free cores and memory");
    }
  }

  static String firstLine(Throwable problem) {
    return String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
