(** No theorem is empty: each has a model with λ₂ = 4/5 and σ = M = 1. Where the theorem allows it,
    the link fails half of the time, and the nodes' data differ by ζ = 1. *)
From Samd Require Import Line Formulas.

Definition numbers heterogeneity : Symbols := {|
  m := 2; b := 1; r := 2; s := 10; updates := 10; λ₂ := 4 / 5; γ := 1 / 2; L := 1; M := 1; σ := 1;
  D := 2; α := 1; C := 1; gap₁ := 2; ζ := heterogeneity; trA := 2 |}.

Definition shape on_interval failing : Line := {|
  on_interval := on_interval; reach := 1; first := 1; centre := 0; least := 0; weight := 1 / 4; failing := failing |}.

Lemma example_fits heterogeneity on_interval failing : 0 <= heterogeneity ->
  @Fits (numbers heterogeneity) (shape on_interval failing).
Proof.
  intros Hζ. split; unfold within_reach, objective, link; cbn.
  - lia.
  - lra.
  - lra.
  - intros u _. split_Rabs; nra.
  - intros u Hu. destruct on_interval; nra.
  - split_Rabs; lra.
  - lra.
  - destruct failing; lra.
Qed.

Lemma example_averaging : @SEMIDEFINITE_AVERAGING (numbers 0) (@line_model (numbers 0) (shape false false)).
Proof.
  split; [| left; exists 1%nat; reflexivity].
  intros [[[] [| l]] [| l']]; cbn; unfold identity; cbn; lra.
Qed.

Tactic Notation "example" constr(heterogeneity) constr(on_interval) constr(failing) :=
  exists (numbers heterogeneity), (@line_model (numbers heterogeneity) (shape on_interval failing));
  assert (fits := example_fits heterogeneity on_interval failing ltac:(lra));
  split; [| cbn; lra];
  split; [exact (line_standing _ fits) |];
  split; [| cbn; split; [lia | tauto]];
  hnf; repeat match goal with |- _ /\ _ => split end;
  lazymatch goal with
  | |- EXACT_LINKS => apply line_reliable; reflexivity
  | |- SAME_DATA => apply line_same_data; trivial
  | |- NON_NEGATIVE_WEIGHTS => exact (line_weights _ fits)
  | |- EUCLIDEAN => exact (line_euclidean _ fits)
  | |- EUCLIDEAN_OR_EXACT => left; exact (line_euclidean _ fits)
  | |- DUAL_STEP => exact (line_dual_step _ fits eq_refl)
  | |- WHOLE_SPACE => apply line_whole_space; reflexivity
  | |- BOUNDED_HETEROGENEITY => exact (line_heterogeneity _ fits)
  | |- SEMIDEFINITE_AVERAGING => exact example_averaging
  | |- SHARP_STEP => split; cbn; lra
  | |- _ => reflexivity
  end.

(** The arguments are ζ, whether X is an interval, and whether the link fails. *)

Theorem sharp_lemma_3_has_a_model : has_a_model (@sharp_lemma_3).
Proof. example 0 true false. Qed.
Theorem sharp_lemma_4_has_a_model : has_a_model (@sharp_lemma_4).
Proof. example 0 true false. Qed.
Theorem sharp_theorem_1_has_a_model : has_a_model (@sharp_theorem_1).
Proof. example 0 true false. Qed.
Theorem sharp_theorem_2_has_a_model : has_a_model (@sharp_theorem_2).
Proof. example 0 true false. Qed.
Theorem sharp_spectral_d_samd_has_a_model : has_a_model (@sharp_spectral_d_samd).
Proof. example 0 false false. Qed.
Theorem sharp_spectral_ad_samd_has_a_model : has_a_model (@sharp_spectral_ad_samd).
Proof. example 0 false false. Qed.
Theorem sharp_dgd_has_a_model : has_a_model (@sharp_dgd).
Proof. example 1 false true. Qed.
Theorem sharp_mirror_spread_d_samd_has_a_model : has_a_model (@sharp_mirror_spread_d_samd).
Proof. example 0 false false. Qed.
Theorem sharp_mirror_spread_ad_samd_has_a_model : has_a_model (@sharp_mirror_spread_ad_samd).
Proof. example 0 false false. Qed.
Theorem sharp_mirror_gap_d_samd_has_a_model : has_a_model (@sharp_mirror_gap_d_samd).
Proof. example 0 false false. Qed.
Theorem sharp_mirror_gap_ad_samd_has_a_model : has_a_model (@sharp_mirror_gap_ad_samd).
Proof. example 0 false false. Qed.
Theorem sharp_failing_links_spread_d_samd_has_a_model : has_a_model (@sharp_failing_links_spread_d_samd).
Proof. example 0 true true. Qed.
Theorem sharp_failing_links_spread_ad_samd_has_a_model : has_a_model (@sharp_failing_links_spread_ad_samd).
Proof. example 0 true true. Qed.
Theorem sharp_failing_links_gap_d_samd_has_a_model : has_a_model (@sharp_failing_links_gap_d_samd).
Proof. example 0 true true. Qed.
Theorem sharp_failing_links_gap_ad_samd_has_a_model : has_a_model (@sharp_failing_links_gap_ad_samd).
Proof. example 0 true true. Qed.
Theorem sharp_unequal_data_spread_d_samd_has_a_model : has_a_model (@sharp_unequal_data_spread_d_samd).
Proof. example 1 true true. Qed.
Theorem sharp_unequal_data_spread_ad_samd_has_a_model : has_a_model (@sharp_unequal_data_spread_ad_samd).
Proof. example 1 true true. Qed.
Theorem sharp_unequal_data_gap_d_samd_has_a_model : has_a_model (@sharp_unequal_data_gap_d_samd).
Proof. example 1 true true. Qed.
Theorem sharp_unequal_data_gap_ad_samd_has_a_model : has_a_model (@sharp_unequal_data_gap_ad_samd).
Proof. example 1 true false. Qed.
Theorem sharp_unequal_data_failing_links_gap_ad_samd_has_a_model : has_a_model (@sharp_unequal_data_failing_links_gap_ad_samd).
Proof. example 1 true true. Qed.
