(** Mini-batched DGD on the whole space. Links may fail, and data may differ. *)
From Samd Require Export Spread.

Section Dgd.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.
Hypothesis unconstrained : whole_space.
Hypothesis step : short_step.
Hypothesis data : within_ζ grad_f.
Hypothesis mixes : μ < 1.

Let anywhere u : X u := proj1 unconstrained u.
Let alg := dgd (rounds r).
Let γ_pos : 0 < γ := proj1 step.

(** * The nodes stay together *)

Lemma cocoercive j y u : let Δ := grad_f j u ⊖ grad_f j y in
  f j y + ⟨grad_f j y, u ⊖ y⟩ + γ / 2 * ⟨Δ, Δ⟩ <= f j u.
Proof.
  intros Δ. set (p := u ⊖ γ ⊙ Δ).
  pose proof (f_convex j y p (anywhere _) (anywhere _)) as Hbelow.
  pose proof (descent j u p (anywhere _) (anywhere _)) as Habove. rewrite norm_is_len, len_square in Habove.
  replace ⟨p ⊖ u, p ⊖ u⟩ with (γ ^ 2 * ⟨Δ, Δ⟩) in Habove by (unfold p; by_terms).
  assert (⟨grad_f j y, p ⊖ y⟩ - ⟨grad_f j u, p ⊖ u⟩ = ⟨grad_f j y, u ⊖ y⟩ + γ * ⟨Δ, Δ⟩) by (unfold p, Δ; by_terms).
  pose proof (Rlt_le _ _ (proj2 step)) as Hshort. rewrite α_is_1 in Hshort. scale Hshort by (γ * ⟨Δ, Δ⟩).
  lra.
Qed.

Lemma gradient_step_contracts j y u : ‖(u ⊖ γ ⊙ grad_f j u) ⊖ (y ⊖ γ ⊙ grad_f j y)‖ <= ‖u ⊖ y‖.
Proof.
  pose proof (Rplus_le_compat _ _ _ _ (cocoercive j y u) (cocoercive j u y)) as Hboth.
  apply sqrt_le_1_alt. set (Δ := grad_f j u ⊖ grad_f j y) in *. set (Δ' := grad_f j y ⊖ grad_f j u) in *.
  assert (Hangle : γ * ⟨Δ, Δ⟩ <= ⟨Δ, u ⊖ y⟩).
  { assert (⟨Δ', Δ'⟩ = ⟨Δ, Δ⟩) as Hsame by (unfold Δ, Δ'; by_terms). rewrite Hsame in Hboth.
    assert (⟨Δ, u ⊖ y⟩ = - ⟨grad_f j y, u ⊖ y⟩ - ⟨grad_f j u, y ⊖ u⟩) by (unfold Δ; by_terms). lra. }
  apply Rle_trans with (⟨u ⊖ y, u ⊖ y⟩ - 2 * γ * ⟨Δ, u ⊖ y⟩ + γ ^ 2 * ⟨Δ, Δ⟩); [right; unfold Δ; by_terms |].
  scale Hangle by (2 * γ). assert (0 <= γ ^ 2 * ⟨Δ, Δ⟩) by sign. lra.
Qed.

Lemma stepped_disagreement y :
  disagreement (fun j => y j ⊖ γ ⊙ g j (y j)) <= disagreement y + γ * (sqrt m * (M + ζ)).
Proof.
  pose proof (remainder_small y data (fun _ => anywhere _)) as Hrest. scale Hrest by γ.
  rewrite <- frobenius_scaled in Hrest by lra. set (ȳ := average m y).
  eapply Rle_trans; [apply (disagreement_le _ (ȳ ⊖ γ ⊙ average m (fun j => grad_f j ȳ))) |].
  apply Rle_trans with (1 * disagreement y + frobenius (fun j => γ ⊙ remainder y j)); [| lra].
  apply frobenius_le; [lra |]. intros j _. rewrite Rmult_1_l.
  eapply Rle_trans; [| apply Rplus_le_compat_r, (gradient_step_contracts j ȳ (y j))].
  eapply Rle_trans; [| apply (norm_minus (len n))].
  right. f_equal. unfold g, remainder, deviation. fold ȳ. same_vector.
Qed.

(** The manual's q. *)
Definition dgd_spread := γ * μ * ((M + ζ) / (1 - μ) + σ * sqrt ((1 - 1 / m) / (b * (1 - μ ^ 2)))).

Lemma dgd_signs : 0 < 1 - μ ^ 2 /\ 0 <= 1 - 1 / m.
Proof.
  pose proof μ_nonneg. split; [nra |]. replace (1 - 1 / m) with ((m - 1) / m) by (field; sign). sign.
Qed.

Lemma dgd_spread_nonneg : 0 <= dgd_spread.
Proof. unfold dgd_spread. sign. Qed.
Hint Resolve dgd_spread_nonneg : sign.

Lemma dgd_fixed_point : let U := sqrt m * dgd_spread in
  (μ * (U + γ * (sqrt m * (M + ζ)))) ^ 2 + γ ^ 2 * ((m - 1) * μ ^ 2 * σ ^ 2 / b) <= U ^ 2.
Proof.
  destruct dgd_signs as [Hμ Hm]. intros U.
  set (d := sqrt m * γ * μ * (M + ζ) / (1 - μ)).
  set (p := sqrt m * γ * μ * σ * sqrt ((1 - 1 / m) / (b * (1 - μ ^ 2)))).
  assert (Hd : 0 <= d) by (unfold d; sign). assert (Hp : 0 <= p) by (unfold p; sign).
  replace U with (d + p) by (unfold U, dgd_spread, d, p; lra).
  replace (μ * (d + p + _)) with (d + μ * p) by (unfold d; field; lra).
  replace (γ ^ 2 * _) with (p ^ 2 - (μ * p) ^ 2).
  - assert (0 <= d * (p * (1 - μ))) by sign. lra.
  - unfold p. rewrite !Rpow_mult_distr, !pow2_sqrt by sign. field. sign.
Qed.

Lemma dgd_together k : rms (E_run k) (fun ds => disagreement (x (after alg k ds))) (sqrt m * dgd_spread).
Proof.
  induction k.
  - apply rms_sure; [sign |]. intros ds. split; [sign |].
    eapply Rle_trans; [apply (disagreement_const (point start)) | sign].
  - split; [sign |].
    apply (one_more_update k (fun past => (μ * (disagreement (x (after alg k past)) + γ * (sqrt m * (M + ζ)))) ^ 2
                                          + γ ^ 2 * ((m - 1) * μ ^ 2 * σ ^ 2 / b))).
    + intros past. cbn [after fst snd]. set (st := after alg k past).
      pose proof (stepped_disagreement (x st)) as Hstepped. scale Hstepped by μ.
      pose proof (rms_weaken (mixing_contracts _) Hstepped) as Hmixed.
      apply (E_below (mixed_noise_adds (x st) _ γ _ (fun _ => anywhere _) Hmixed)).
      intros d. rewrite (x_is_θ (alg _ _ _)). right. do 2 f_equal.
      extensionality i. extensionality t. cbn [θ alg dgd]. coordinates. by_terms.
    + pose proof (rms_scale μ by_sign (rms_shift (γ * (sqrt m * (M + ζ))) by_sign IHk)) as [_ Hnext].
      apply (E_weaken (E_shift _ Hnext) dgd_fixed_point).
Qed.

(** The root mean square distance of the nodes from their mean. *)
Let scatter v := / sqrt m * disagreement v.

Lemma scatter_within k : rms (E_run k) (fun ds => scatter (x (after alg k ds))) dgd_spread.
Proof. apply (rms_weaken (rms_scale (/ sqrt m) by_sign (dgd_together k))). right. field. sign. Qed.

(** * The nodes' mean descends *)

Lemma shortfall_around (v : nat -> vec) u :
  sum m (fun j => / m * shortfall (‖v j ⊖ u‖)) <= shortfall (‖u ⊖ average m v‖) + shortfall (scatter v).
Proof.
  set (δ := ‖u ⊖ average m v‖). assert (Hδ : 0 <= δ) by (unfold δ; sign).
  assert (Ha : 0 <= scatter v) by (unfold scatter; sign).
  set (t := sqrt (δ ^ 2 + scatter v ^ 2)).
  assert (Hsquare : t ^ 2 = δ ^ 2 + scatter v ^ 2) by (apply pow2_sqrt; sign).
  assert (Hlength : t <= δ + scatter v) by (apply le_of_squares; nra). scale Hlength by M.
  apply Rle_trans with (shortfall t); [| unfold shortfall; rewrite Hsquare; lra].
  rewrite linear_scale, Rmult_comm. apply (mean_shortfall (fun j => v j ⊖ u)); [apply sqrt_pos |].
  rewrite Hsquare, distances_from, (norm_sym (len n)). fold δ. unfold scatter.
  rewrite Rpow_mult_distr, pow_inv, (pow2_sqrt m) by sign. right. field. sign.
Qed.

Let equal : nat -> R := fun _ => / m.

Lemma ψ_near_model y u : ψ u <= ℓ equal y u + sum m (fun j => / m * shortfall (‖y j ⊖ u‖)).
Proof.
  rewrite ψ_is_blend. unfold blend, ℓ, equal. termwise j Hj.
  pose proof (tangent_close j (y j) u (anywhere _) (anywhere _)) as Hclose.
  rewrite (norm_sym norm), norm_is_len in Hclose. scale Hclose by (/ m). lra.
Qed.

Lemma model_below y u : ℓ equal y u <= ψ u.
Proof. rewrite ψ_is_blend. apply ℓ_below; auto. apply equal_weights, some_nodes. Qed.

Lemma mean_steps t d st : average m (x (alg t d st))
  = average m (x st) ⊖ γ ⊙ (average m (fun j => g j (x st j)) ⊕ average m (z (x st) (snd d))).
Proof. rewrite (x_is_θ (alg _ _ _)). cbn [θ alg dgd]. rewrite average_of_mix. extensionality k. coordinates. by_terms. Qed.

Lemma mean_update t d st : let centre := average m (x st) in let centre' := average m (x (alg t d st)) in
  let ξ := average m (z (x st) (snd d)) in
  gap centre' + V centre' optimum / γ
  <= V centre optimum / γ + update_error (‖ξ‖) 0 + shortfall (scatter (x st)) + ⟨ξ, optimum ⊖ centre⟩.
Proof.
  intros centre centre' ξ. set (δ := ‖centre' ⊖ centre‖). set (ahead := ℓ equal (x st) centre' - ℓ equal (x st) optimum).
  assert (H1 : gap centre' - shortfall (scatter (x st)) <= / 1 * ahead + (1 - / 1) * 0 + shortfall (δ + 0)).
  { pose proof (ψ_near_model (x st) centre'). pose proof (shortfall_around (x st) centre') as Hshortfall.
    pose proof (model_below (x st) optimum). fold centre δ in Hshortfall.
    rewrite Rplus_0_r with (r := δ). unfold gap, ahead. lra. }
  assert (H2 : 1 * γ * ahead <= V centre optimum - V centre' optimum - α / 2 * (1 * δ) ^ 2
                                + 1 * γ * (‖ξ‖ * (1 * δ) + ⟨ξ, optimum ⊖ centre⟩)).
  { pose proof (prox_step γ centre (average m (fun j => g j (x st j))) ξ optimum by_sign (anywhere _) (anywhere _)) as Hprox.
    cbv zeta in Hprox. rewrite !point_is_θ, (proj2 unconstrained), norm_is_len, dual_is_len in Hprox.
    rewrite <- (mean_steps t d st : centre' = centre ⊖ γ ⊙ (_ ⊕ ξ)) in Hprox. fold centre' δ in Hprox.
    unfold ahead. rewrite (ℓ_slope equal (x st) centre' optimum). change (combine m equal) with (average m). lra. }
  pose proof (from_1_and_2 step _ _ _ _ _ _ _ _ _ _ (Rle_refl 1) H1 H2). lra.
Qed.

Lemma mean_gap_near_mean v : mean_gap v <= gap (average m v) + shortfall (scatter v).
Proof.
  set (centre := average m v). set (slope := combine m equal (fun j => g j centre)).
  assert (Hnode : forall i, gap (v i) <= gap centre + ⟨deviation v i, slope⟩ + shortfall (‖v i ⊖ centre‖)).
  { intros i. pose proof (ψ_near_model (fun _ => centre) (v i)) as Hnear. pose proof (model_below (fun _ => centre) centre).
    rewrite (ℓ_slope _ _ _ centre), dot_sym, sum_const, (norm_sym (len n)), <- Rmult_assoc, Rinv_r in Hnear by sign.
    unfold gap, deviation. fold centre slope in Hnear |- *. lra. }
  pose proof (shortfall_around v centre) as Hshortfall. fold centre in Hshortfall. rewrite (norm_self (len n)) in Hshortfall.
  eapply Rle_trans; [apply (mean_le _ _ _ some_nodes (fun i _ => Hnode i)) |].
  apply Rle_trans with (mean m (fun _ => gap centre) + / m * sum m (fun i => ⟨deviation v i, slope⟩)
                        + sum m (fun i => / m * shortfall (‖v i ⊖ centre‖))).
  - right. unfold mean. termwise i Hi. lra.
  - rewrite deviations_cancel, (mean_const _ _ some_nodes). unfold shortfall at 2 in Hshortfall. lra.
Qed.

Theorem dgd_gaps ν : (1 <= updates)%nat -> optimum_within_D -> 0 <= ν -> ν ^ 2 = σ ^ 2 / (m * b) ->
  averages_within alg mean_gap_within (plain_sum (update_error ν 0 + 2 * shortfall dgd_spread)).
Proof.
  intros HS Hstart Hν Hvariance. pose proof (count_pos _ HS) as HS'.
  assert (Hprogress : progress alg plain (fun st => gap (average m (x st))) (update_error ν 0 + shortfall dgd_spread) 0).
  { exists (fun k ds => V (average m (x (after alg k ds))) optimum).
    exists (fun k ds => update_error ν 0 + shortfall (scatter (x (after alg k ds)))).
    split; [| split; [intros; apply V_nonneg; trivial |]].
    - unfold x, average. cbn [after θ]. rewrite combine_const, point_is_θ by apply equal_weights, some_nodes. exact Hstart.
    - intros k _. split; [apply (E_plus (E_const _) (shortfall_mean (scatter_within k))) |].
      intros past. cbn [after fst snd]. set (st := after alg k past). apply whatever_the_links. intros l.
      assert (Hnoise : rms (one_draw samples) (fun w => ‖average m (z (x st) w)‖) ν)
        by (split; [| rewrite Hvariance; apply mean_noise]; auto).
      pose proof (error_given_spread step 0 (Rle_refl 0) Hnoise) as Herror.
      pose proof (centred_bound (noise_unbiased (x st) (fun _ => anywhere _) equal (optimum ⊖ average m (x st)))) as Hcross.
      apply (E_le (E_shift (V (average m (x st)) optimum / γ + shortfall (scatter (x st))) (E_plus Herror Hcross)));
        unfold plain; [| lra].
      intros w. pose proof (mean_update (S k) (l, w) st) as Hupdate. cbv zeta in Hupdate. cbn [snd] in Hupdate.
      change (combine m equal) with (average m). lra. }
  apply (mean_average HS alg (fun _ _ _ => anywhere _)).
  pose proof (total_mean alg (fun st => shortfall (scatter (x st))) _ updates (fun k => shortfall_mean (scatter_within k))) as Hscatter.
  apply (E_le (E_plus (sum_plain γ_pos HS _ _ _ _ Hprogress) (E_scale (/ updates) by_sign Hscatter))).
  - intros ds. pose proof (total_le alg _ _ updates ds (fun k ds => mean_gap_near_mean (x (after alg k ds)))
      : total alg (fun st => mean_gap (x st)) _ _
        <= total alg (fun st => gap (average m (x st)) + shortfall (scatter (x st))) _ _) as Htotal.
    rewrite (linear_plus (I := fun F => total alg F updates ds)) in Htotal. scale Htotal by (/ updates). lra.
  - unfold plain_sum. right. field. sign.
Qed.
End Dgd.
