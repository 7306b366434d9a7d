(** The spread of the iterates in the Euclidean set-up. Links may fail, and data may differ. *)
From Samd Require Export Update.

(** ĝ is at least every step that is taken before x(s). *)
Definition longest_step {symbols : Symbols} (β : nat -> R) (s : nat) ĝ :=
  0 <= ĝ /\ forall k, (S k < s)%nat -> 0 <= β (S k) * γ <= ĝ.

Lemma plain_steps {symbols : Symbols} s : 0 < γ -> longest_step plain s γ.
Proof. unfold longest_step, plain. split; intros; lra. Qed.

Lemma accelerated_steps {symbols : Symbols} s : 0 < γ -> longest_step accelerated s (s * γ / 2).
Proof.
  intros Hγ. split; [sign |]. intros k Hk%le_INR. unfold accelerated.
  rewrite S_INR in Hk. pose proof (pos_INR (S k)). nra.
Qed.

Section AnyNorm.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.

Lemma three_sequences β Q : momentum β -> (1 <= s)%nat -> spread_up_to β s Q ->
  spreads_within (samd β (rounds r)) (β s) Q.
Proof.
  intros Hβ Hs Hspread.
  assert (Hshare : 0 <= / β s <= 1).
  { replace s with (S (s - 1)) by lia. apply inverse_in_unit, Hβ. }
  specialize (fun t => Hspread (s - 1)%nat t ltac:(lia)) as H.
  split; [apply (H 0); lra |]. intros sequence [-> | [-> | ->]].
  - replace x with (mixture 1); [apply H; lra |].
    extensionality st. extensionality i. unfold mixture. same_vector.
  - replace ag with (mixture 0); [apply H; lra |].
    extensionality st. extensionality i. unfold mixture. same_vector.
  - apply (H _ Hshare).
Qed.

(** No spread exceeds the diameter of X. *)
Lemma capped β s Q diam : momentum β -> 0 <= diam -> (forall u v, X u -> X v -> norm (u ⊖ v) <= diam) ->
  spread_up_to β s Q -> spread_up_to β s (Rmin diam Q).
Proof.
  intros Hβ Hdiam HX Hspread k t Hk Ht. apply rms_min; [| apply Hspread; trivial].
  apply rms_sure; trivial. intros ds. split; [sign |].
  apply spread_le; trivial. intros. apply HX; apply mixture_in_X, after_feasible; trivial.
Qed.
End AnyNorm.

Section Spread.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.
Hypothesis data : within_ζ grad_f.

Lemma x_is_θ st : x st = θ st.
Proof. extensionality i. apply point_is_θ. Qed.

Lemma projection_shrinks u v : disagreement (fun i => move (u i) (v i)) <= disagreement (fun i => u i ⊖ v i).
Proof.
  apply (disagreement_lipschitz _ (move (average m (fun i => u i ⊖ v i)) (fun _ => 0))). intros i.
  eapply Rle_trans; [apply projection_contracts |]. right. f_equal. unfold deviation. same_vector.
Qed.

(** What one update does to |x|, given the past. *)
Lemma disagreement_update β t st ĝ : 1 <= β t -> 0 <= β t * γ <= ĝ -> feasible st ->
  E_update (fun d => disagreement (x (samd β (rounds r) t d st)) ^ 2)
    ((disagreement (x st) + ĝ * μ * (L * disagreement (md (β t) st) + sqrt m * (M + ζ))) ^ 2
     + ĝ ^ 2 * ((m - 1) * μ ^ 2 * σ ^ 2 / b)).
Proof.
  intros Hβ [Hc Hĝ] Hst. pose proof (md_in_X _ _ Hβ Hst) as Hy.
  set (y := md (β t) st) in *. set (c := β t * γ) in *.
  set (drifted l i := x st i ⊖ c ⊙ mix (rounds r l) (fun j => g j (y j)) i).
  assert (Hdrift : rms E_links (fun l => disagreement (drifted l))
                     (disagreement (x st) + ĝ * μ * (L * disagreement y + sqrt m * (M + ζ)))).
  { pose proof (rms_scale c Hc (mixing_contracts (fun j => g j (y j)))) as Hmixed.
    apply (rms_le (minkowski (rms_const (disagreement (x st)) by_sign) Hmixed)).
    - intros l. split; [sign | apply disagreement_step, Hc].
    - apply Rplus_le_compat_l. rewrite Rmult_assoc. apply Rmult_le_compat; try sign.
      apply Rmult_le_compat_l; [sign | apply gradients_disagree; trivial]. }
  apply (E_le (mixed_noise_adds y drifted c _ Hy Hdrift)).
  - intros d. apply square_le; [sign |]. unfold drifted. rewrite !x_is_θ.
    eapply Rle_trans; [apply projection_shrinks |].
    right. f_equal. extensionality i. unfold mix. rewrite combine_plus. fold y c. same_vector.
  - apply Rplus_le_compat_l, Rmult_le_compat_r; [sign | apply square_le; trivial].
Qed.

Variables (β : nat -> R) (s : nat) (ĝ : R).
Hypothesis β_momentum : momentum β.
Hypothesis steps : longest_step β s ĝ.

Let κ := 1 + ĝ * L * μ.
Let c := ĝ * μ * (sqrt m * (M + ζ)).
Let q := ĝ * μ * σ * sqrt ((m - 1) / b).
Let U k := c * geo κ k + q * sqrt (geo (κ ^ 2) k).

Let signs : 0 <= κ /\ 0 <= c /\ 0 <= q.
Proof. destruct steps. unfold κ, c, q. sign. Qed.

Lemma U_increasing k k' : (k <= k')%nat -> U k <= U k'.
Proof.
  intros Hk. destruct signs as (Hκ & Hc & Hq).
  apply Rplus_le_compat; apply Rmult_le_compat_l; trivial; [| apply sqrt_le_1_alt];
    apply geo_increasing; trivial; sign.
Qed.

(** The drift and the noise are solved apart, and added. *)
Lemma U_solves k : (κ * U k + c) ^ 2 + q ^ 2 <= U (S k) ^ 2.
Proof.
  destruct signs as (Hκ & Hc & Hq).
  replace (κ * U k + c) with (c * geo κ (S k) + κ * (q * sqrt (geo (κ ^ 2) k)))
    by (unfold U; rewrite geo_step; ring).
  apply plane_triangle; try sign.
  rewrite !Rpow_mult_distr, !pow2_sqrt, geo_step by sign. lra.
Qed.

Lemma disagreement_within k : (k < s)%nat -> forall t, 0 <= t <= 1 ->
  rms (E_run k) (fun ds => disagreement (mixture t (after (samd β (rounds r)) k ds))) (U k).
Proof.
  destruct signs as (Hκ & Hc & Hq). destruct steps as [Hĝ Hsteps].
  set (alg := samd β (rounds r)).
  assert (Hmixtures : forall k (u v : draws draw k -> nat -> vec) a t, 0 <= t <= 1 ->
    rms (E_run k) (fun ds => disagreement (u ds)) a -> rms (E_run k) (fun ds => disagreement (v ds)) a ->
    rms (E_run k) (fun ds => disagreement (fun i => between t (u ds i) (v ds i))) a).
  { intros k' u v a t Ht Hu Hv.
    apply (rms_le (minkowski (rms_scale t by_sign Hu) (rms_scale (1 - t) by_sign Hv))); [| lra].
    intros ds. split; [sign | apply disagreement_between, Ht]. }
  intros Hk.
  enough (rms (E_run k) (fun ds => disagreement (x (after alg k ds))) (U k) /\
          rms (E_run k) (fun ds => disagreement (ag (after alg k ds))) (U k)) as [Hx Hag]
    by (intros t Ht; apply (Hmixtures _ _ _ _ _ Ht Hx Hag)).
  induction k.
  - assert (0 <= U 0) by (unfold U; sign). pose proof (disagreement_const (point start)).
    split; apply rms_sure; trivial; (split; [sign | eapply Rle_trans; eassumption]).
  - destruct (IHk ltac:(lia)) as [Hx Hag].
    pose proof (inverse_in_unit _ (β_momentum k)) as Hshare.
    pose proof (Hmixtures _ _ _ _ _ Hshare Hx Hag) as Hmd.
    assert (Hx' : rms (E_run (S k)) (fun ds => disagreement (x (after alg (S k) ds))) (U (S k))).
    { split; [unfold U; sign |]. eapply one_more_update.
      { intros past. apply (disagreement_update β (S k) (after alg k past) ĝ); auto.
        apply after_feasible, β_momentum. }
      pose proof (rms_shift (sqrt m * (M + ζ)) by_sign (rms_scale L by_sign Hmd)) as Hgradients.
      pose proof (minkowski Hx (rms_scale (ĝ * μ) by_sign Hgradients)) as [_ Hdrift].
      apply (E_weaken (E_shift _ Hdrift)).
      eapply Rle_trans; [| apply U_solves].
      unfold q. rewrite (Rpow_mult_distr _ (sqrt _)), pow2_sqrt by sign. unfold κ, c. lra. }
    split; [exact Hx' |].
    apply (Hmixtures (S k) _ (fun ds => ag (after alg k (fst ds))) _ _ Hshare Hx').
    apply (rms_weaken (rms_first Hag : rms (E_run (S k)) _ _)), U_increasing. lia.
Qed.

(** The second entry of Q_s. *)
Definition drift := sqrt 2 * ĝ * μ *
  ((M + ζ) * sqrt m * geo (1 + ĝ * L * μ) (s - 1) + σ * sqrt ((m - 1) * geo ((1 + ĝ * L * μ) ^ 2) (s - 1) / b)).

Theorem euclidean_spread : spread_up_to β s drift.
Proof.
  intros k t Hk Ht. destruct signs as (Hκ & _).
  apply (rms_le (rms_scale (sqrt 2) by_sign (disagreement_within k Hk t Ht))).
  - intros ds. rewrite norm_is_len. split; [sign | apply spread_le_disagreement].
  - pose proof (U_increasing k (s - 1) ltac:(lia)) as Hlater. scale Hlater by (sqrt 2).
    eapply Rle_trans; [exact Hlater |]. unfold drift. fold κ.
    replace ((m - 1) * geo (κ ^ 2) (s - 1) / b) with ((m - 1) / b * geo (κ ^ 2) (s - 1)) by lra.
    rewrite (sqrt_mult ((m - 1) / b)) by sign. unfold U, c, q. lra.
Qed.

Theorem bounded_spread : X_within_D -> spread_up_to β s (Rmin (sqrt 8 * D) drift).
Proof.
  intros Hbounded. apply capped; [trivial | sign | | apply euclidean_spread].
  rewrite norm_is_len. intros u v. apply diameter, Hbounded.
Qed.
End Spread.
