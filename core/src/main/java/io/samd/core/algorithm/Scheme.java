package io.samd.core.algorithm;

/** The built-in ways to learn from a network's streams. */
public enum Scheme {
  D_SAMD("d-samd", "D-SAMD", false),
  AD_SAMD("ad-samd", "AD-SAMD", true),
  CENTRALIZED_MD("centralized-md", "Centralised MD", false),
  CENTRALIZED_AMD("centralized-amd", "Centralised A-MD", true),
  LOCAL_MD("local-md", "Local MD", false),
  LOCAL_AMD("local-amd", "Local A-MD", true),
  NAIVE_DGD("naive-dgd", "Naive DGD", false),
  MINIBATCH_DGD("minibatch-dgd", "Mini-batched DGD", false);

  private final String id;
  private final String label;
  private final boolean accelerated;

  Scheme(String id, String label, boolean accelerated) {
    this.id = id;
    this.label = label;
    this.accelerated = accelerated;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return id;
  }

  /** The name in prose. */
  public String label() {
    return label;
  }

  public boolean accelerated() {
    return accelerated;
  }

  /** Whether the paper's bounds do not speak of this scheme. */
  public boolean baseline() {
    return this != D_SAMD && this != AD_SAMD;
  }

  /** Whether one machine gets every node's samples. */
  public boolean centralized() {
    return this == CENTRALIZED_MD || this == CENTRALIZED_AMD;
  }

  /** Whether nodes talk over the links, and so are held to r ≤ bρ. */
  public boolean networked() {
    return !centralized() && this != LOCAL_MD && this != LOCAL_AMD;
  }
}
