package io.samd.spark;

import io.samd.cli.Host;
import io.samd.cli.Samd;
import io.samd.core.Internal;
import org.apache.spark.SparkConf;

/** The entry point for {@code spark-submit}. */
@Internal
public final class SamdSpark {
  private SamdSpark() {}

  public static void main(String[] args) {
    int exitCode;
    try (Cluster cluster = new Cluster(new SparkConf(), Cluster.EXECUTOR_WAIT)) {
      Host host = Host.process(threads -> new SparkRunner(cluster));
      // The host has the real standard output; whatever Spark prints must stay off it.
      System.setOut(System.err);
      exitCode = Samd.run(host, args);
    }
    System.exit(exitCode);
  }
}
