package io.samd.core.algorithm;

import io.samd.core.Internal;
import io.samd.core.algorithm.SchemeDefinition.Trait;

/** The built-in ways to learn from a network's streams. */
public enum Scheme {
  /** The paper's Algorithm 1. */
  D_SAMD(DSamd.SCHEME),
  /** The paper's Algorithm 2. */
  AD_SAMD(AdSamd.SCHEME),
  /** Mirror descent on one machine. */
  CENTRALIZED_MD(DSamd.SCHEME.as("centralized-md", "Centralised MD", Trait.CENTRALIZED)),
  /** Accelerated mirror descent on one machine. */
  CENTRALIZED_AMD(AdSamd.SCHEME.as("centralized-amd", "Centralised A-MD", Trait.CENTRALIZED)),
  /** Mirror descent at each node alone. */
  LOCAL_MD(DSamd.SCHEME.as("local-md", "Local MD", Trait.LOCAL)),
  /** Accelerated mirror descent at each node alone. */
  LOCAL_AMD(AdSamd.SCHEME.as("local-amd", "Local A-MD", Trait.LOCAL)),
  /** Distributed gradient descent on one sample of each batch. */
  NAIVE_DGD(Dgd.SCHEME.as("naive-dgd", "Naive DGD", Trait.ONE_SAMPLE)),
  /** Distributed gradient descent on whole batches. */
  MINIBATCH_DGD(Dgd.SCHEME),
  /** Steps along a running estimate of the network's mean gradient. */
  GRADIENT_TRACKING(GradientTracking.SCHEME),
  /** DGD with a correction for data that differ by node. */
  EXACT_DIFFUSION(ExactDiffusion.SCHEME);

  @SuppressWarnings("ImmutableEnumChecker")
  private final SchemeDefinition definition;

  Scheme(SchemeDefinition definition) {
    this.definition = definition;
  }

  @Internal
  public SchemeDefinition definition() {
    return definition;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return definition.id();
  }

  /** The name in prose. */
  public String label() {
    return definition.label();
  }

  /** Whether the step grows along the run, as AD-SAMD's does. */
  public boolean accelerated() {
    return definition.traits().contains(Trait.ACCELERATED);
  }

  /** Whether the paper's bounds do not speak of this scheme. */
  public boolean baseline() {
    return this != D_SAMD && this != AD_SAMD;
  }

  /** Whether one machine gets every node's samples. */
  public boolean centralized() {
    return definition.traits().contains(Trait.CENTRALIZED);
  }

  /** Whether nodes talk over the links, and so are held to r ≤ bρ. */
  public boolean networked() {
    return definition.vectors() > 0;
  }
}
