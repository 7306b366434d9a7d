(** Each bound as the manual writes it, for both algorithms at once. *)
From Samd Require Export Unequal DualSteps Spectral Dgd.

Section Bounds.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

(** The manual's ĝ, Sum(e), ν and Q_s. *)
Definition longest scheme := match scheme with AD_SAMD => s * γ / 2 | _ => γ end.
Definition summed scheme (printed_average : bool) e :=
  match scheme with
  | AD_SAMD => accelerated_sum e
  | _ => if printed_average then plain_sum e + gap₁ / updates else plain_sum e
  end.
Definition sharp_ν := σ * sqrt (C * (1 + (m - 1) * μ ^ 2) / (m * b)).
Definition sharp_Q scheme :=
  if bounded then Rmin (sqrt 8 * D) (drift s (longest scheme)) else drift s (longest scheme).
Definition mirror_ν := batch_rms * (1 / sqrt m + μ * sqrt (m - 1)).
Definition mirror_Q scheme :=
  if bounded then Rmin 2 (dual_drift s (longest scheme)) else dual_drift s (longest scheme).

Lemma μ_below_1 : μ < 1.
Proof. apply pow_lt_1_compat; [split; [sign | apply λ₂_below_1] | apply some_rounds]. Qed.

Lemma start_near_optimum : optimum_within_D.
Proof. pose proof radius as Hradius. destruct bounded; [apply Hradius, optimum_in_X | exact Hradius]. Qed.

Lemma scheme_momentum scheme : momentum (β_of scheme).
Proof. destruct scheme; (apply plain_momentum || apply accelerated_momentum). Qed.

Lemma scheme_steps scheme : short_step -> longest_step (β_of scheme) s (longest scheme).
Proof. intros [Hγ _]. destruct scheme; (apply plain_steps || apply accelerated_steps); exact Hγ. Qed.

Lemma same_bound scheme quantity average bound bound' :
  concludes scheme quantity average bound -> bound = bound' -> concludes scheme quantity average bound'.
Proof. intros H <-. exact H. Qed.

(** * From the lemmas to the conclusions *)

Hypothesis some_s : (1 <= s)%nat.

Lemma either_average (within : output -> R -> Prop) alg bound (average : bool) : s = updates ->
  (forall out a c, within out a -> a <= c -> within out c) -> averages_within alg within bound ->
  within ((if average then printed else post_step) alg) (if average then bound + gap₁ / updates else bound).
Proof.
  intros Hs Hweaken [Hpost Hprinted]. destruct average; trivial. apply (Hweaken _ _ _ Hprinted).
  apply Rplus_le_compat_l, Rmult_le_compat_r; [apply inv_nonneg, count_pos; lia | apply first_gap].
Qed.

Lemma every_weaken out a c : every_gap_within out a -> a <= c -> every_gap_within out c.
Proof. intros H Hc i Hi. apply (E_weaken (H i Hi) Hc). Qed.

Lemma mean_weaken out a c : mean_gap_within out a -> a <= c -> mean_gap_within out c.
Proof. intros H Hc. apply (E_weaken (U := E_run updates) H Hc). Qed.

Variables (scheme : Scheme) (average : bool).
Hypothesis step : short_step.

Lemma to_spread Q : Mirror -> scheme <> MINIBATCH_DGD -> protocol = Plain ->
  spread_up_to (β_of scheme) s Q -> concludes scheme SPREAD average Q.
Proof.
  intros mirror Hscheme Hplain Hspread. apply three_sequences in Hspread; [| apply scheme_momentum | trivial].
  unfold concludes, run, consensus. rewrite Hplain. destruct scheme; tauto.
Qed.

(** AD-SAMD pays the bias twice. *)
Definition bias_factor := match scheme with AD_SAMD => 2 | _ => 1 end.

Lemma to_gap e bias : Mirror -> scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates -> 0 <= bias ->
  all_progress (β_of scheme) e bias -> concludes scheme GAP average (summed scheme average e + bias_factor * bias).
Proof.
  intros mirror Hscheme Hplain Hs Hbias Hprogress. assert (HS : (1 <= updates)%nat) by lia.
  unfold concludes, result, run, consensus, bias_factor. rewrite Hplain. destruct scheme; [| | tauto].
  - pose proof (plain_gaps step e bias HS Hprogress) as Hgaps.
    apply (every_weaken _ _ _ (either_average _ _ _ average Hs every_weaken Hgaps)).
    destruct average; cbn; lra.
  - apply (accelerated_gaps step e bias HS Hbias Hprogress).
Qed.

Lemma to_unbiased_gap e : Mirror -> scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  all_progress (β_of scheme) e 0 -> concludes scheme GAP average (summed scheme average e).
Proof. intros. eapply same_bound; [apply (to_gap e 0); trivial; lra | ring]. Qed.

(** * The Euclidean set-up, on links that may fail *)

Lemma sharp_Q_bounds : Euclidean -> within_ζ grad_f -> spread_up_to (β_of scheme) s (sharp_Q scheme).
Proof.
  intros euclidean Hdata. pose proof radius as Hradius. unfold sharp_Q.
  destruct bounded; [apply bounded_spread | apply euclidean_spread]; auto using scheme_momentum, scheme_steps.
Qed.

Lemma sharp_ν_bounds : Euclidean -> forall i, (i < m)%nat -> noise_within i sharp_ν.
Proof.
  intros euclidean i. apply euclidean_noise; unfold sharp_ν; [sign |].
  rewrite Rpow_mult_distr, pow2_sqrt, C_is_1 by sign. lra.
Qed.

Theorem unequal_spread_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> Euclidean -> within_ζ grad_f ->
  concludes scheme SPREAD average (sharp_Q scheme).
Proof. intros Hscheme Hplain euclidean Hdata. apply (to_spread _ euclidean_mirror); auto using sharp_Q_bounds. Qed.

Theorem euclidean_spread_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> Euclidean -> same_data ->
  concludes scheme SPREAD average (sharp_Q scheme).
Proof. intros Hscheme Hplain euclidean Hsame. apply unequal_spread_bound, same_data_within_ζ; trivial. Qed.

Theorem euclidean_gap_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  Euclidean -> same_data -> no_negative_weight ->
  concludes scheme GAP average (summed scheme average (update_error sharp_ν (sharp_Q scheme))).
Proof.
  intros Hscheme Hplain Hs euclidean Hsame HW. apply (to_unbiased_gap _ euclidean_mirror); trivial.
  apply same_data_progress; auto using scheme_momentum, start_near_optimum, sharp_ν_bounds.
  rewrite <- Hs. apply sharp_Q_bounds, same_data_within_ζ; trivial.
Qed.

(** * The same, or any mirror map at μ = 0 *)

Lemma exact_μ : λ₂ = 0 -> μ = 0.
Proof. intros Hexact. unfold μ. rewrite Hexact. apply pow_i, some_rounds. Qed.

Lemma sharp_Q_nonneg : 0 <= sharp_Q scheme.
Proof. destruct (scheme_steps scheme step) as [Hĝ _]. unfold sharp_Q, drift. destruct bounded; sign. Qed.

Theorem sharp_spread_bound : scheme <> MINIBATCH_DGD -> protocol = Plain ->
  Euclidean \/ Mirror /\ λ₂ = 0 -> reliable_links -> same_data ->
  concludes scheme SPREAD average (sharp_Q scheme).
Proof.
  intros Hscheme Hplain [euclidean | [mirror Hexact%exact_μ]] Hreliable Hsame.
  - apply euclidean_spread_bound; trivial.
  - apply to_spread, exact_spread, sharp_Q_nonneg; trivial.
Qed.

Theorem sharp_gap_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  Euclidean \/ Mirror /\ λ₂ = 0 -> reliable_links -> same_data -> no_negative_weight ->
  concludes scheme GAP average (summed scheme average (update_error sharp_ν (sharp_Q scheme))).
Proof.
  intros Hscheme Hplain Hs [euclidean | [mirror Hexact%exact_μ]] Hreliable Hsame HW.
  - apply euclidean_gap_bound; trivial.
  - apply to_unbiased_gap; trivial.
    apply exact_progress; auto using scheme_momentum, start_near_optimum, sharp_Q_nonneg; unfold sharp_ν; [sign |].
    rewrite Rpow_mult_distr, pow2_sqrt, Hexact by sign. lra.
Qed.

(** * Entropy and p-norms *)

Lemma mirror_Q_bounds : DUAL_STEP -> reliable_links -> same_data -> spread_up_to (β_of scheme) s (mirror_Q scheme).
Proof.
  intros (mirror & Hdual & Hdiameter) Hreliable Hsame.
  assert (Hα : 0 < α) by (destruct step; assert (0 <= γ * L) by sign; lra).
  pose proof (dual_spread Hreliable Hsame Hdual Hα _ s _ (scheme_momentum scheme) (scheme_steps scheme step)) as Hspread.
  unfold mirror_Q. destruct bounded; trivial. apply capped; auto using scheme_momentum. lra.
Qed.

Theorem mirror_spread_bound : scheme <> MINIBATCH_DGD -> protocol = Plain ->
  DUAL_STEP -> reliable_links -> same_data -> concludes scheme SPREAD average (mirror_Q scheme).
Proof. intros Hscheme Hplain Hdual Hreliable Hsame. apply (to_spread _ (proj1 Hdual)), mirror_Q_bounds; trivial. Qed.

Theorem mirror_gap_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  DUAL_STEP -> reliable_links -> same_data -> no_negative_weight ->
  concludes scheme GAP average (summed scheme average (update_error mirror_ν (mirror_Q scheme))).
Proof.
  intros Hscheme Hplain Hs Hdual Hreliable Hsame HW. pose proof (proj1 Hdual) as mirror.
  apply to_unbiased_gap; trivial.
  apply same_data_progress; auto using scheme_momentum, start_near_optimum.
  - apply dual_noise, Hreliable.
  - rewrite <- Hs. apply mirror_Q_bounds; trivial.
Qed.

(** * Unequal data *)

Theorem unequal_gap_bound : scheme <> MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  Euclidean -> bounded = true -> within_ζ grad_f -> within_ζ g -> no_negative_weight ->
  concludes scheme GAP average
    (summed scheme average (update_error sharp_ν (sharp_Q scheme)) + bias_factor * unequal_bias).
Proof.
  intros Hscheme Hplain Hs euclidean Hbounded Hsmooth Hwhole HW.
  pose proof radius as Hradius. rewrite Hbounded in Hradius.
  apply (to_gap _ _ euclidean_mirror); trivial; [unfold unequal_bias; sign |].
  apply unequal_progress; auto using scheme_momentum, sharp_ν_bounds.
  rewrite <- Hs. apply sharp_Q_bounds; trivial.
Qed.

Theorem reliable_unequal_gap_bound : scheme = AD_SAMD -> protocol = Plain -> s = updates ->
  Euclidean -> bounded = true -> within_ζ grad_f -> within_ζ g -> no_negative_weight -> reliable_links ->
  concludes scheme GAP average (summed scheme average (update_error sharp_ν (sharp_Q scheme)) + unequal_bias).
Proof.
  intros Hscheme Hplain Hs euclidean Hbounded Hsmooth Hwhole HW Hreliable.
  pose proof radius as Hradius. rewrite Hbounded in Hradius.
  pose proof (sharp_Q_bounds euclidean Hsmooth) as Hspread. rewrite Hscheme in Hspread |- *.
  unfold concludes, result, run, consensus. rewrite Hplain.
  apply reliable_unequal_gap; auto using sharp_ν_bounds; rewrite <- Hs; trivial.
Qed.

(** * The mean over nodes *)

Lemma one_averaging_matrix : reliable_links -> SEMIDEFINITE_AVERAGING ->
  exists A, consensus = (fun _ => A) /\ averaging_matrix A /\ trace A <= trA.
Proof.
  intros Hreliable [Htrace Hsign]. set (l := first_links r). exists (consensus l).
  split; [| split; [| apply Htrace]]; unfold consensus; destruct protocol; trivial.
  - extensionality l'. apply rounds_reliable, Hreliable.
  - apply power_averages; trivial.
  - apply chebyshev_averages; trivial.
Qed.

Lemma trace_nonneg : reliable_links -> SEMIDEFINITE_AVERAGING -> 0 <= trA.
Proof.
  intros Hreliable Hsign. destruct (one_averaging_matrix Hreliable Hsign) as (A & _ & HA & Htrace).
  eapply Rle_trans; [| exact Htrace]. apply sum_nonneg. intros i Hi. rewrite <- (entry A i i Hi Hi). apply HA.
Qed.

Theorem spectral_bound : scheme <> MINIBATCH_DGD -> s = updates ->
  Euclidean -> whole_space -> reliable_links -> same_data -> SEMIDEFINITE_AVERAGING ->
  concludes scheme MEAN_GAP average (summed scheme average (update_error (σ * sqrt (trA / (m * b))) 0)).
Proof.
  intros Hscheme Hs euclidean Hspace Hreliable Hsame Hsign. assert (HS : (1 <= updates)%nat) by lia.
  pose proof (trace_nonneg Hreliable Hsign) as Hnonneg.
  destruct (one_averaging_matrix Hreliable Hsign) as (A & Hconsensus & HA & Htrace).
  assert (Hprogress : progress (samd (β_of scheme) (fun _ => A)) (β_of scheme) (fun st => mean_gap (ag st))
                        (update_error (σ * sqrt (trA / (m * b))) 0) 0).
  { apply spectral_progress; auto using scheme_momentum, start_near_optimum; [sign |].
    rewrite Rpow_mult_distr, pow2_sqrt by sign. scale Htrace by (σ ^ 2 / (m * b)). lra. }
  unfold concludes, result, run. rewrite Hconsensus. destruct scheme; [| | tauto].
  - apply (either_average _ _ _ average Hs mean_weaken (plain_mean_gaps step HS _ _ Hprogress)).
  - apply (accelerated_mean_gaps step HS _ _ Hprogress).
Qed.

Theorem dgd_bound : scheme = MINIBATCH_DGD -> protocol = Plain -> s = updates ->
  Euclidean -> whole_space -> within_ζ grad_f ->
  concludes scheme MEAN_GAP average
    (summed scheme average (update_error (σ / sqrt (m * b)) 0 + 2 * shortfall dgd_spread)).
Proof.
  intros -> Hplain Hs euclidean Hspace Hdata. unfold concludes, result, run, consensus. rewrite Hplain.
  apply (either_average _ _ _ average Hs mean_weaken).
  apply dgd_gaps; auto using μ_below_1, start_near_optimum; [lia | sign |].
  unfold Rdiv. rewrite Rpow_mult_distr, pow_inv, pow2_sqrt by sign. reflexivity.
Qed.
End Bounds.
