(** Entropy and p-norms with imperfect consensus: the nodes' θ stay close, and so their iterates do. *)
From Samd Require Export Gap.

Section DualSteps.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.
Hypothesis reliable : reliable_links.

(** The manual's n. *)
Definition batch_rms := σ * sqrt (C / b).

Lemma batch_rms_nonneg : 0 <= batch_rms.
Proof. unfold batch_rms. sign. Qed.
Hint Resolve batch_rms_nonneg : sign.

Lemma batch_rms_square : batch_rms ^ 2 = C * σ ^ 2 / b.
Proof. unfold batch_rms. rewrite Rpow_mult_distr, pow2_sqrt by sign. lra. Qed.

Lemma all_batches y : (forall j, X (y j)) ->
  rms E_update (fun d => len m (fun j => dual (z y (snd d) j))) (sqrt m * batch_rms).
Proof.
  intros Hy. split; [sign |]. apply whatever_the_links. intros l.
  apply (E_le (E_sum m _ _ (fun j => batch_variance y j Hy))).
  - intros w. rewrite len_square. right. cbn [snd]. by_terms.
  - rewrite sum_const, Rpow_mult_distr, pow2_sqrt, batch_rms_square by sign. lra.
Qed.

(** A node's noise is the mean of mb samples, plus Σ_j (A_ij − 1/m) z_j. *)
Lemma dual_noise i : (i < m)%nat -> noise_within i (batch_rms * (1 / sqrt m + μ * sqrt (m - 1))).
Proof.
  intros Hi y Hy.
  assert (Hmean : rms E_update (fun d => dual (average m (z y (snd d)))) (batch_rms / sqrt m)).
  { split; [sign |]. apply whatever_the_links. intros l. apply (E_weaken (network_variance y Hy)).
    unfold Rdiv at 2. rewrite Rpow_mult_distr, batch_rms_square, pow_inv, pow2_sqrt by sign. right. field. sign. }
  pose proof (rms_scale (μ * sqrt (m - 1) / sqrt m) by_sign (all_batches y Hy)) as Hrest.
  apply (rms_le (minkowski Hmean Hrest)); [| right; field; sign].
  intros d. split; [sign |].
  eapply Rle_trans; [apply (norm_sum dual), (mix_is_average_plus_offset (rounds r (fst d))) |].
  apply Rplus_le_compat_l. eapply Rle_trans; [apply (norm_combine_len dual) |].
  apply Rmult_le_compat_r; [sign | apply offset_len; trivial].
Qed.

Hypothesis same : same_data.

Lemma gradients_apart y i j : (forall j, X (y j)) -> (i < m)%nat -> (j < m)%nat ->
  dual (g i (y i) ⊖ g j (y j)) <= L * spread norm y + 2 * M.
Proof.
  intros Hy Hi Hj. destruct (proj2 same i j) as (_ & _ & Hsame).
  pose proof (f_smooth i _ _ (Hy j) (Hy i)) as Hsmooth.
  pose proof (le_spread norm y i j Hi Hj) as Hnear. scale Hnear by L.
  pose proof (norm_minus dual (subgrad_h i (y i)) (subgrad_h j (y j))).
  pose proof (h_bounded i _ (Hy i)). pose proof (h_bounded j _ (Hy j)).
  eapply Rle_trans.
  { apply (norm_sum dual _ (grad_f i (y i) ⊖ grad_f i (y j)) (subgrad_h i (y i) ⊖ subgrad_h j (y j))).
    unfold g. rewrite Hsame. same_vector. }
  lra.
Qed.

(** Two rows of A differ by c, with Σc = 0 and ‖c‖ ≤ √2 μ. *)
Lemma directions_apart l y w i j : (forall j, X (y j)) -> (i < m)%nat -> (j < m)%nat ->
  let direction := mix (rounds r l) (fun j => g j (y j) ⊕ z y w j) in
  dual (direction i ⊖ direction j)
  <= sqrt 2 * μ * (sqrt m / 2 * (L * spread norm y + 2 * M) + len m (fun j => dual (z y w j))).
Proof.
  intros Hy Hi Hj direction. set (c := rounds r l i ⊖ rounds r l j).
  assert (Hsum : sum m c = 0).
  { transitivity (sum m (rounds r l i) - sum m (rounds r l j)); [unfold c; by_terms |].
    rewrite !rounds_rows by trivial. ring. }
  assert (Hshort : len m c <= sqrt 2 * μ).
  { apply le_of_squares; [sign |]. rewrite len_square, Rpow_mult_distr, pow2_sqrt, Rmult_comm by lra.
    apply (surely (fun A => dot m (A i ⊖ A j) (A i ⊖ A j)) _ l reliable (rows_close i j Hi Hj)). }
  pose proof (norm_transport dual m c (fun j => g j (y j)) (L * spread norm y + 2 * M) Hsum by_sign
                (fun i j => gradients_apart y i j Hy)) as Hgradients.
  pose proof (norm_combine_len dual m c (z y w)) as Hnoise.
  scale Hshort by (sqrt m / 2 * (L * spread norm y + 2 * M) + len m (fun j => dual (z y w j))).
  eapply Rle_trans.
  { apply (norm_sum dual _ (combine m c (fun j => g j (y j))) (combine m c (z y w))).
    extensionality k. unfold direction, c. coordinates. by_terms. }
  lra.
Qed.

Hypothesis in_the_dual : dual_steps.
Hypothesis α_pos : 0 < α.
Variables (β : nat -> R) (s : nat) (ĝ : R).
Hypothesis β_momentum : momentum β.
Hypothesis steps : longest_step β s ĝ.

(** The manual's d: it covers the dual distances now, and the outputs, which remember earlier ones. *)
Definition distance st := Rmax (spread dual (θ st)) (α * spread norm (ag st)).

Lemma distance_nonneg st : 0 <= distance st.
Proof. eapply Rle_trans; [| apply Rmax_l]. sign. Qed.
Hint Resolve distance_nonneg : sign.

Lemma mixtures_apart t p w bound : 0 <= t <= 1 -> spread dual p <= bound -> α * spread norm w <= bound ->
  α * spread norm (fun i => between t (point (p i)) (w i)) <= bound.
Proof.
  intros Ht Hp Hw. pose proof (spread_nonneg dual p).
  enough (Hsmall : spread norm (fun i => between t (point (p i)) (w i)) <= bound / α)
    by (scale Hsmall by α; rearrange Hsmall).
  apply spread_le; [sign |]. intros i j Hi Hj.
  eapply Rle_trans; [apply (norm_linear norm _ t (point (p i) ⊖ point (p j)) (1 - t) (w i ⊖ w j)); same_vector |].
  rewrite !Rabs_pos_eq by lra.
  pose proof (proj2 in_the_dual (p i) (p j)). pose proof (le_spread dual p i j Hi Hj).
  pose proof (le_spread norm w i j Hi Hj) as Hnear. scale Hnear by α.
  apply (Rmult_le_reg_l α); trivial. replace (α * (bound / α)) with bound by (field; sign). nra.
Qed.

Lemma spread_le_distance t st : 0 <= t <= 1 -> spread norm (mixture t st) <= / α * distance st.
Proof.
  intros Ht. pose proof (mixtures_apart t (θ st) (ag st) (distance st) Ht (Rmax_l _ _) (Rmax_r _ _)) as H.
  scale H by (/ α). unfold mixture, x. rearrange H.
Qed.

Let κ := 1 + ĝ * L * μ * sqrt (m / 2) / α.
Let c := ĝ * μ * sqrt (2 * m) * (M + batch_rms).

Lemma distance_update k st : (S k < s)%nat -> feasible st ->
  rms E_update (fun d => distance (samd β (rounds r) (S k) d st)) (κ * distance st + c).
Proof.
  intros Hk Hst. destruct steps as [Hĝ Hsteps]. destruct (Hsteps k Hk) as [Hstep Hlongest].
  pose proof (inverse_in_unit _ (β_momentum k)) as Hshare.
  pose proof (md_in_X _ _ (β_momentum k) Hst) as Hy.
  pose proof (spread_le_distance _ st Hshare) as Hspread. change (mixture _ st) with (md (β (S k)) st) in Hspread.
  set (y := md (β (S k)) st) in *.
  set (gradients := sqrt m / 2 * (L * (/ α * distance st) + 2 * M)).
  assert (0 <= gradients) by (unfold gradients; sign).
  pose proof (rms_scale (ĝ * (sqrt 2 * μ)) by_sign (rms_shift gradients by_sign (all_batches y Hy))) as Hgain.
  apply (rms_le (rms_shift (distance st) by_sign Hgain)).
  - intros d. split; [sign |]. set (gain := ĝ * _ * _). assert (0 <= gain) by (unfold gain; sign).
    pose proof (Rmax_l _ _ : _ <= distance st) as Hθ. pose proof (Rmax_r _ _ : _ <= distance st) as Hag.
    assert (Hθ' : spread dual (θ (samd β (rounds r) (S k) d st)) <= gain + distance st).
    { apply spread_le; [sign |]. intros i j Hi Hj. cbn [θ samd]. rewrite !(proj1 in_the_dual). fold y.
      pose proof (directions_apart (fst d) y (snd d) i j Hy Hi Hj) as Hapart. cbv zeta in Hapart.
      set (direction := mix _ _) in *.
      eapply Rle_trans.
      { apply (norm_linear dual _ (- (β (S k) * γ)) (direction i ⊖ direction j) 1 (θ st i ⊖ θ st j)). same_vector. }
      rewrite Rabs_Ropp, !Rabs_pos_eq by lra. apply Rplus_le_compat.
      - unfold gain. rewrite (Rmult_assoc ĝ). apply Rmult_le_compat; try sign.
        scale Hspread by (sqrt 2 * μ * sqrt m / 2 * L). unfold gradients. lra.
      - pose proof (le_spread dual (θ st) i j Hi Hj). lra. }
    apply Rmax_lub; trivial. apply (mixtures_apart _ _ (ag st) _ Hshare Hθ'). lra.
  - unfold κ, c, gradients. replace (m / 2) with (2 * m / 2 ^ 2) by lra.
    rewrite sqrt_div_alt, sqrt_pow2, sqrt_mult by sign. right. field. sign.
Qed.

(** Q_s, without its cap. *)
Definition dual_drift := ĝ * μ * sqrt (2 * m) / α * (M + batch_rms) * geo (1 + ĝ * L * μ * sqrt (m / 2) / α) (s - 1).

Theorem dual_spread : spread_up_to β s dual_drift.
Proof.
  pose proof (proj1 steps) as Hĝ.
  assert (Hκ : 0 <= κ) by (unfold κ; sign). assert (Hc : 0 <= c) by (unfold c; sign).
  assert (Hdistance : forall k, (k < s)%nat ->
    rms (E_run k) (fun ds => distance (after (samd β (rounds r)) k ds)) (c * geo κ k)).
  { induction k; intros Hk.
    - apply rms_sure; [sign |]. intros ds. split; [sign |]. apply Rle_trans with 0; [| sign].
      assert (Hnone : forall N p, Seminorm N -> spread N (fun _ => p) <= 0)
        by (intros N p HN; apply spread_le; intros; rewrite ?(norm_self N); lra).
      apply Rmax_lub; [apply (Hnone dual start dual_seminorm) |].
      specialize (Hnone norm (point start) norm_seminorm). scale Hnone by α. cbn [after ag]. lra.
    - apply (rms_one_more_update k (fun past => κ * distance (after (samd β (rounds r)) k past) + c)).
      + intros past. cbn [after fst snd].
        exact (distance_update k _ Hk (after_feasible β (rounds r) k past β_momentum)).
      + apply (rms_weaken (rms_shift c Hc (rms_scale κ Hκ (IHk (Nat.lt_le_incl _ _ Hk))))). rewrite geo_step. lra. }
  intros k t Hk Ht. apply (rms_le (rms_scale (/ α) by_sign (Hdistance k Hk))).
  - intros ds. split; [sign | apply spread_le_distance, Ht].
  - pose proof (geo_increasing κ k (s - 1) Hκ ltac:(lia)) as Hlater. scale Hlater by (/ α * c).
    unfold dual_drift. fold κ. unfold c in *. lra.
Qed.
End DualSteps.
#[export] Hint Extern 1 (0 <= batch_rms) => exact batch_rms_nonneg : sign.
