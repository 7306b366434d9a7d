package io.samd.core.study;

import static io.samd.core.study.Scalar.BELOW_ONE;
import static io.samd.core.study.Scalar.COUNT;
import static io.samd.core.study.Scalar.EXACT;
import static io.samd.core.study.Scalar.EXPONENT;
import static io.samd.core.study.Scalar.FLAG;
import static io.samd.core.study.Scalar.NON_NEGATIVE;
import static io.samd.core.study.Scalar.NUMBER;
import static io.samd.core.study.Scalar.POSITIVE;
import static io.samd.core.study.Scalar.PROBABILITY;
import static io.samd.core.study.Scalar.SIZE;
import static io.samd.core.study.Scalar.TEXT;
import static io.samd.core.study.Scalar.WHOLE;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.data.Loss;
import io.samd.core.io.Spelling;
import io.samd.core.network.Family;
import io.samd.core.network.Weights;
import io.samd.core.study.Shapes.Choice;
import io.samd.core.study.Shapes.Deferred;
import io.samd.core.study.Shapes.Either;
import io.samd.core.study.Shapes.ListOf;
import io.samd.core.study.Shapes.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every key of a study. The reader and the JSON Schema both come from here. */
final class StudyFormat {
  private static final Shape TEXTS = new Either(TEXT, new ListOf(TEXT, 0));

  private static final Section NETWORK =
      new Section()
          .optional("family", words(Family.values(), Family::id), "a named kind of graph")
          .optional("file", TEXT, "a file of edges or of node coordinates")
          .optional(
              "matrix",
              new Either(TEXT, new ListOf(new ListOf(NUMBER, 1), 1)),
              "your own mixing matrix W, as a file or as rows")
          .optional("nodes", SIZE, "m, the number of nodes")
          .optional("lambda2", BELOW_ONE, "the second largest eigenvalue magnitude of W")
          .optional("degree", SIZE, "the number of each node's neighbours")
          .optional(
              "probability",
              PROBABILITY,
              "the chance that two nodes are linked; by default 2 ln(m + 1)/m")
          .optional("range", POSITIVE, "the distance within which two nodes are linked")
          .optional("rows", SIZE, "the rows of a grid or a torus")
          .optional("columns", SIZE, "the columns of a grid or a torus")
          .optional("format", TEXT, "the file's format, where its content leaves a doubt")
          .optional(
              "ends",
              new ListOf(TEXT, 2, 2),
              "the two columns of an edge table that hold a link's ends")
          .optional("largest-component", FLAG, "keep only the largest connected part")
          .optional(
              "weights",
              words(Weights.values(), Weights::id),
              "metropolis",
              "the rule that makes W from the graph")
          .optional(
              "link-failure",
              BELOW_ONE,
              "the chance that a link fails, both ways, in a round; 0 by default")
          .variant("family=complete", "nodes", "weights")
          .variant("family=ring", "nodes", "weights")
          .variant("family=path", "nodes", "weights")
          .variant("family=star", "nodes", "weights")
          .variant("family=grid", "", "nodes rows columns weights")
          .variant("family=torus", "", "nodes rows columns weights")
          .variant("family=hypercube", "nodes", "weights")
          .variant("family=regular", "nodes degree", "weights")
          .variant("family=erdos-renyi", "nodes", "probability weights")
          .variant("family=geometric", "nodes", "range weights")
          .variant("file", "", "nodes range format ends largest-component weights")
          .variant("matrix", "", "nodes")
          .variant("lambda2", "nodes", "");

  private static final Section STREAM =
      new Section()
          .required("samples", COUNT, "T, the samples that each node sees")
          .optional("ratio", EXACT, "ρ, the communication rounds for each sample")
          .optional("samples-per-second", EXACT, "how fast samples reach one node")
          .optional("link-bits-per-second", EXACT, "how fast a node sends to its neighbours")
          .optional("bits-per-value", EXACT, "32", "the size of one number in a message")
          .optional(
              "values-per-message",
              COUNT,
              "the numbers in one message; by default the problem's dimension")
          .variant("ratio", "", "")
          .variant(
              "samples-per-second", "link-bits-per-second", "bits-per-value values-per-message");

  private static final Section DOMAIN =
      new Section()
          .optional("ball", POSITIVE, "the radius of a Euclidean ball about the origin")
          .optional("box", POSITIVE, "the largest size of each coordinate")
          .variant("ball", "", "")
          .variant("box", "", "");

  private static final Section PROBLEM =
      new Section()
          .optional(
              "kind",
              new Word("quadratic", "huber", "linear", "logistic-gaussian", "data"),
              "what is learnt")
          .optional(
              "curvatures",
              new ListOf(NON_NEGATIVE, 1),
              "the second derivative along each coordinate")
          .optional("optimum", new ListOf(NUMBER, 1), "the centre of the quadratic")
          .optional(
              "optima",
              new ListOf(new ListOf(NUMBER, 1), 1),
              "one optimum for each node, in place of optimum")
          .optional("slope", POSITIVE, "the most that a Huber problem's derivative rises to")
          .optional("slopes", new ListOf(NUMBER, 1), "the gradient of a linear problem")
          .optional("noise", NON_NEGATIVE, "0", "the root of the gradient noise's total variance")
          .optional("features", SIZE, "the number of features, not counting the intercept")
          .optional("variance", POSITIVE, "the variance of each feature within a class")
          .optional(
              "means",
              new ListOf(new ListOf(NUMBER, 1), 2, 2),
              "the means of the two classes; by default drawn from the seed")
          .optional("redraw", FLAG, "draw the means anew for each trial")
          .optional("file", TEXT, "a LIBSVM file, an ARFF file or a table")
          .optional("loss", words(Loss.values(), Loss::id), "logistic, squares or hinge")
          .optional(
              "label",
              TEXT,
              "the column to predict, by name or by number from 1; by default the last")
          .optional("positive", TEXT, "the label value that is the positive class")
          .optional("ignore", TEXTS, "columns to leave out")
          .optional(
              "categorical",
              TEXTS,
              "columns whose values are categories even where they look like numbers")
          .optional("missing", TEXTS, "further marks for a missing value, such as -999")
          .optional(
              "header",
              FLAG,
              "whether the first row names the columns, where the content leaves a doubt")
          .optional("node", TEXT, "the column that says which node sees each row")
          .optional(
              "split",
              new Either(
                  new Word("sorted"),
                  new Section()
                      .required(
                          "dirichlet",
                          POSITIVE,
                          "the concentration; the smaller it is, the more the nodes' labels differ")),
              "deals the rows out by label; by default every node sees all of them")
          .optional(
              "test",
              new ShareOrFile(),
              "a share of the rows, or a file, held out to score the models")
          .optional("standardize", FLAG, "put the numeric features on one scale")
          .optional("intercept", FLAG, "add a feature that is always 1")
          .optional("l1", NON_NEGATIVE, "the weight of the term |x|_1")
          .optional("l2", NON_NEGATIVE, "the weight of the term |x|^2/2")
          .optional(
              "domain",
              new Either(new Word("simplex", "unbounded"), DOMAIN),
              "the set X; by default unbounded")
          .optional(
              "mirror",
              new Either(
                  new Word("euclidean", "entropy"),
                  new Section().required("p-norm", EXPONENT, "the exponent p")),
              "the mirror map; by default euclidean")
          .variant("kind=quadratic", "curvatures", "optimum optima noise l1 l2")
          .variant("kind=huber", "curvatures optimum slope", "noise")
          .variant("kind=linear", "slopes", "noise")
          .variant("kind=logistic-gaussian", "variance", "features means redraw")
          .variant(
              "kind=data",
              "file loss",
              "label positive ignore categorical missing header standardize intercept l1 l2 node split test");

  private static final Section COROLLARY =
      new Section()
          .optional("batch-min", POSITIVE, "the constant in the lower limit on b")
          .optional("batch-max", POSITIVE, "the constant in the upper limit on b")
          .optional("ratio", POSITIVE, "the constant in the limit on ρ")
          .optional("samples", POSITIVE, "the constant in the limit on T")
          .optional("nonsmooth", POSITIVE, "the constant in the limit on M");

  private static final Section CONSTANTS =
      new Section()
          .optional(
              "smoothness", NON_NEGATIVE, "L, the Lipschitz constant of the smooth part's gradient")
          .optional("lipschitz", NON_NEGATIVE, "M, the Lipschitz constant of the non-smooth part")
          .optional(
              "noise",
              NON_NEGATIVE,
              "σ, the root of a bound on the variance of one sample's subgradient")
          .optional("prox-radius", NON_NEGATIVE, "D, the size of the domain under the mirror map")
          .optional("modulus", POSITIVE, "α, the strong convexity of the mirror map")
          .optional("norm-constant", POSITIVE, "C, by which averaging falls short in the dual norm")
          .optional(
              "heterogeneity",
              NON_NEGATIVE,
              "ζ, the root of a bound on the mean squared distance of the nodes' gradients from their mean")
          .optional(
              "corollary",
              COROLLARY,
              "the constants that the corollaries hide; each is 1 by default");

  private static final Section ALGORITHM =
      settings(
          new Section()
              .optional(
                  "name",
                  new Word(
                      Stream.concat(
                              Stream.of("auto"), Arrays.stream(Scheme.values()).map(Scheme::id))
                          .toList()),
                  "auto",
                  "the algorithm"));

  static final Section COMPARED =
      settings(
          new Section()
              .required("name", words(Scheme.values(), Scheme::id), "the scheme")
              .optional("label", TEXT, "its name in tables and charts"));

  static final Section CLAIM =
      new Section()
          .required("name", TEXT, "the claim's id in the findings")
          .required(
              "observe",
              words(Observable.values(), Observable::id),
              "the quantity at the end of the run whose expectation is bounded")
          .required("bound", TEXT, "a formula that the expectation is claimed not to exceed")
          .optional("when", TEXT, "a condition, outside which the claim says nothing");

  static final Section SWEEP =
      new Section()
          .required("key", TEXT, "the key to vary, such as network.nodes")
          .required("values", new ListOf(new Deferred(null), 1), "the values that it takes")
          .optional(
              "tie",
              new Deferred("object"),
              "further keys, each with the formula that gives its value");

  static final Section STUDY =
      new Section()
          .optional("$schema", TEXT, "where editors find the JSON Schema; samd does not use it")
          .optional("formatVersion", COUNT, "the version of the study format, which is 1")
          .optional("title", Scalar.TITLE, "", "the heading of the report")
          .required("network", NETWORK, "the nodes and how they are linked")
          .required("stream", STREAM, "how much data arrives, and how fast the links are beside it")
          .optional("problem", PROBLEM, "what the nodes learn")
          .optional(
              "constants",
              CONSTANTS,
              "the problem's constants, to override the derived ones or in place of a problem")
          .optional("algorithm", ALGORITHM, "", "the algorithm and its settings")
          .optional("compare", new ListOf(COMPARED, 0), "further schemes to simulate beside it")
          .optional("claims", new ListOf(CLAIM, 0), "your own bounds, to be tested")
          .optional("sweep", SWEEP, "one key run over several values")
          .optional(
              "trials", SIZE, "200", "the runs to average, and the most that a verdict may use")
          .optional("seed", WHOLE, "1", "fixes every random choice");

  private StudyFormat() {}

  private static Section settings(Section section) {
    return section
        .optional(
            "batch",
            new Choice(COUNT, List.of("auto")),
            "auto",
            "b, the samples for one update: a number, auto or a formula")
        .optional(
            "rounds",
            new Choice(COUNT, List.of("auto")),
            "auto",
            "r, the consensus rounds for one update: a number, auto or a formula")
        .optional(
            "step",
            new Choice(POSITIVE, List.of("auto", "paper", "tuned")),
            "auto",
            "γ: a number, auto, paper, tuned or a formula, which may vary with the update s")
        .optional(
            "averaging",
            words(Averaging.values(), Averaging::id),
            "which iterates go into the output, in a scheme that averages them")
        .optional(
            "consensus",
            words(Protocol.values(), Protocol::id),
            "how the rounds are spent; plain by default")
        .optional(
            "minimize",
            words(Goal.values(), Goal::id),
            "what auto seeks: every node's bound (the default), the bound on their mean, or the expected gap")
        .optional(
            "search-budget", POSITIVE, "multiplies the effort of minimize: gap; 1 by default");
  }

  private static <T> Word words(T[] values, Function<T, String> id) {
    return new Word(Arrays.stream(values).map(id).toList());
  }

  /** The constant whose id is the canonical word; null if the word is absent or none of theirs. */
  static <T> @Nullable T named(T[] values, Function<T, String> id, JsonNode word) {
    return Arrays.stream(values)
        .filter(value -> id.apply(value).equals(word.textValue()))
        .findFirst()
        .orElse(null);
  }

  /** The end of a message about a key that is spelt right but indented wrongly; otherwise empty. */
  static String homeOf(String key) {
    if (Spelling.match(key, STUDY.parts().keySet()).isPresent()) {
      return ", or it belongs at the top level";
    }
    for (Map.Entry<String, Shape> section : STUDY.parts().entrySet()) {
      if (Spelling.match(key, section.getValue().parts().keySet()).isPresent()) {
        return ", or it belongs under " + section.getKey();
      }
    }
    return "";
  }
}
