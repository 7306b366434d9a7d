(** Each Java theorem holds: its hypotheses give those of a bound in lemmas/Bounds.v, its formula
    is that bound, and no divisor in it is 0. Formulas.v is printed from the Java source. *)
From Samd Require Import Bounds Formulas.

Section Theorems.
Context {symbols : Symbols} {model : Model}.

Lemma some_geometry : EUCLIDEAN_OR_EXACT -> Standing -> Mirror.
Proof. intros [euclidean | [mirror _]] standing; [apply euclidean_mirror | exact mirror]. Qed.

(** Takes a claim apart into its hypotheses, and notes the signs that follow from them. *)
Ltac open_claim claim :=
  intros (standing & Hclaim & Hs & Hwhen) average; unfold claim in *;
  cbn [hypotheses Statements.quantity Statements.scheme formula] in *;
  destruct Hwhen as [Hwhen | Hwhen]; try discriminate; decompose [and] Hclaim; clear Hclaim;
  unfold EUCLIDEAN, WHOLE_SPACE, BOUNDED_HETEROGENEITY, BOUNDED_FOR_UNEQUAL_DATA in *;
  repeat match goal with H : _ /\ _ |- _ => destruct H end;
  try match goal with H : EUCLIDEAN_OR_EXACT |- _ => pose proof (some_geometry H standing) end;
  try match goal with H : DUAL_STEP |- _ => pose proof (proj1 H) end;
  try match goal with H : SEMIDEFINITE_AVERAGING |- _ => assert (0 <= trA) by (apply trace_nonneg; assumption) end;
  assert (0 < γ /\ γ * L < α) as [Hγ Hshort] by assumption;
  assert (0 < α) by (assert (0 <= γ * L) by sign; lra);
  try assert (γ * L < 1) by (rewrite <- α_is_1; exact Hshort);
  try assert (0 < updates) by (apply count_pos; lia);
  pose proof μ_below_1 as Hμ; pose proof (dgd_signs Hμ) as [? ?]; unfold μ in * |-.

Ltac each_variant average :=
  try match goal with H : bounded = _ |- _ => rewrite !H end; destruct bounded, average; cbn [value defined].

Ltac write_out :=
  cbv [summed plain_sum accelerated_sum bias_factor unequal_bias update_error shortfall sharp_ν sharp_Q drift
       mirror_ν mirror_Q dual_drift batch_rms dgd_spread longest μ];
  try match goal with H : SAME_DATA |- _ => rewrite (proj1 H), (Rplus_0_r M) end.

Tactic Notation "prove" reference(claim) "from" uconstr(bound) :=
  open_claim claim;
  (split;
   [ match goal with average : bool |- _ => each_variant average end; repeat split; sign
   | eapply same_bound; [apply bound; first [assumption | discriminate | reflexivity] |];
     write_out; match goal with average : bool |- _ => each_variant average end;
     first [lra | rewrite α_is_1; lra] ]).

(** * The Euclidean set-up, or any mirror map at μ = 0 *)

Theorem sharp_lemma_3_holds : holds sharp_lemma_3.
Proof. prove sharp_lemma_3 from sharp_spread_bound. Qed.

Theorem sharp_lemma_4_holds : holds sharp_lemma_4.
Proof. prove sharp_lemma_4 from sharp_spread_bound. Qed.

Theorem sharp_theorem_1_holds : holds sharp_theorem_1.
Proof. prove sharp_theorem_1 from sharp_gap_bound. Qed.

Theorem sharp_theorem_2_holds : holds sharp_theorem_2.
Proof. prove sharp_theorem_2 from sharp_gap_bound. Qed.

(** * The mean over nodes *)

Theorem sharp_spectral_d_samd_holds : holds sharp_spectral_d_samd.
Proof. prove sharp_spectral_d_samd from spectral_bound. Qed.

Theorem sharp_spectral_ad_samd_holds : holds sharp_spectral_ad_samd.
Proof. prove sharp_spectral_ad_samd from spectral_bound. Qed.

Theorem sharp_dgd_holds : holds sharp_dgd.
Proof. prove sharp_dgd from dgd_bound. Qed.

(** * Entropy and p-norms *)

Theorem sharp_mirror_spread_d_samd_holds : holds sharp_mirror_spread_d_samd.
Proof. prove sharp_mirror_spread_d_samd from mirror_spread_bound. Qed.

Theorem sharp_mirror_spread_ad_samd_holds : holds sharp_mirror_spread_ad_samd.
Proof. prove sharp_mirror_spread_ad_samd from mirror_spread_bound. Qed.

Theorem sharp_mirror_gap_d_samd_holds : holds sharp_mirror_gap_d_samd.
Proof. prove sharp_mirror_gap_d_samd from mirror_gap_bound. Qed.

Theorem sharp_mirror_gap_ad_samd_holds : holds sharp_mirror_gap_ad_samd.
Proof. prove sharp_mirror_gap_ad_samd from mirror_gap_bound. Qed.

(** * Links that fail *)

Theorem sharp_failing_links_spread_d_samd_holds : holds sharp_failing_links_spread_d_samd.
Proof. prove sharp_failing_links_spread_d_samd from euclidean_spread_bound. Qed.

Theorem sharp_failing_links_spread_ad_samd_holds : holds sharp_failing_links_spread_ad_samd.
Proof. prove sharp_failing_links_spread_ad_samd from euclidean_spread_bound. Qed.

Theorem sharp_failing_links_gap_d_samd_holds : holds sharp_failing_links_gap_d_samd.
Proof. prove sharp_failing_links_gap_d_samd from euclidean_gap_bound. Qed.

Theorem sharp_failing_links_gap_ad_samd_holds : holds sharp_failing_links_gap_ad_samd.
Proof. prove sharp_failing_links_gap_ad_samd from euclidean_gap_bound. Qed.

(** * Unequal data *)

Theorem sharp_unequal_data_spread_d_samd_holds : holds sharp_unequal_data_spread_d_samd.
Proof. prove sharp_unequal_data_spread_d_samd from unequal_spread_bound. Qed.

Theorem sharp_unequal_data_spread_ad_samd_holds : holds sharp_unequal_data_spread_ad_samd.
Proof. prove sharp_unequal_data_spread_ad_samd from unequal_spread_bound. Qed.

Theorem sharp_unequal_data_gap_d_samd_holds : holds sharp_unequal_data_gap_d_samd.
Proof. prove sharp_unequal_data_gap_d_samd from unequal_gap_bound. Qed.

Theorem sharp_unequal_data_gap_ad_samd_holds : holds sharp_unequal_data_gap_ad_samd.
Proof. prove sharp_unequal_data_gap_ad_samd from reliable_unequal_gap_bound. Qed.

Theorem sharp_unequal_data_failing_links_gap_ad_samd_holds : holds sharp_unequal_data_failing_links_gap_ad_samd.
Proof. prove sharp_unequal_data_failing_links_gap_ad_samd from unequal_gap_bound. Qed.
End Theorems.
