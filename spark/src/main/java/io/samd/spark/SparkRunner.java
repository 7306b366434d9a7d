package io.samd.spark;

import io.samd.core.InputException;
import io.samd.core.sim.Summary;
import io.samd.core.sim.Task;
import io.samd.core.sim.TrialRunner;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs tasks as one Spark job. The tasks, with their network and data, are broadcast; a partition
 * is a range of their indices; and summaries come back as each partition ends, so progress is saved
 * as it is locally.
 */
record SparkRunner(Cluster cluster) implements TrialRunner {
  /** Enough that the last partitions leave few cores idle. */
  private static final int PARTITIONS_PER_CORE = 16;

  @Override
  public void run(List<Task> tasks, Consumer<Summary> inOrder) {
    if (tasks.isEmpty()) {
      return;
    }
    JavaSparkContext spark = cluster.context();
    // Before a cluster's executors have joined, its parallelism says nothing.
    int wanted =
        spark
            .getConf()
            .getInt(
                "spark.samd.partitions",
                spark.isLocal() ? PARTITIONS_PER_CORE * spark.defaultParallelism() : tasks.size());
    int partitions = Math.max(1, Math.min(tasks.size(), wanted));
    List<CompletableFuture<List<Summary>>> results =
        Stream.generate(CompletableFuture<List<Summary>>::new).limit(partitions).toList();
    Broadcast<List<Task>> shared = spark.broadcast(List.copyOf(tasks));
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark
                    .parallelize(IntStream.range(0, tasks.size()).boxed().toList(), partitions)
                    .rdd(),
                new Execute(shared),
                CollectionConverters.asScala(
                        IntStream.range(0, partitions).<Object>mapToObj(Integer::valueOf).toList())
                    .toSeq(),
                (partition, summaries) -> {
                  results.get((Integer) partition).complete(summaries);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        outcome -> {
          if (outcome.isFailure()) {
            results.forEach(result -> result.completeExceptionally(outcome.failed().get()));
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.global());
    results.forEach(result -> await(result).forEach(inOrder));
    shared.destroy();
  }

  private List<Summary> await(Future<List<Summary>> result) {
    for (Duration waited = Duration.ZERO; ; waited = waited.plusSeconds(1)) {
      try {
        return result.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        cluster.requireExecutors(waited);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the simulation was interrupted");
      } catch (ExecutionException e) {
        throw new InputException(
            "Spark gave up: "
                + Cluster.firstLine(Objects.requireNonNullElse(e.getCause(), e))
                + "\nfinished points are saved, and the same command resumes",
            e);
      }
    }
  }

  /** What an executor does with one partition. */
  private static final class Execute
      extends AbstractFunction1<scala.collection.Iterator<Integer>, List<Summary>>
      implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Broadcast<List<Task>> tasks;

    Execute(Broadcast<List<Task>> tasks) {
      this.tasks = tasks;
    }

    @Override
    public List<Summary> apply(scala.collection.Iterator<Integer> indices) {
      List<Summary> summaries = new ArrayList<>();
      while (indices.hasNext()) {
        summaries.add(tasks.value().get(indices.next()).execute());
      }
      return summaries;
    }
  }
}
