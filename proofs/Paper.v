(** What is right in the paper, and two counterexamples to its Theorem 1. *)
From Samd Require Import Line Formulas.

Section Right.
Context {symbols : Symbols} {model : Model}.

Theorem paper_prox : prox_is_1_lipschitz.
Proof. intros standing euclidean. apply prox_lipschitz. Qed.

Theorem paper_lemma_2 : lemma_2 paper_mean_noise paper_gradient_error paper_noise_error.
Proof.
  intros standing euclidean reliable.
  cbn [value defined paper_mean_noise paper_gradient_error paper_noise_error].
  do 3 (split; [sign |]). intros l y i Hy Hi. rewrite C_is_1, sqrt_1. cbv zeta.
  set (c := offset (rounds r l) i).
  assert (Herror : forall v, mix (rounds r l) v i ⊖ average m v = combine m c v).
  { intros v. rewrite mix_is_average_plus_offset. unfold c. same_vector. }
  assert (Hm : 1 <= m) by (pose proof others_nonneg; lra).
  assert (Hshort : dot m c c <= μ ^ 2).
  { eapply Rle_trans; [apply (surely (fun A => dot m (offset A i) (offset A i)) _ l reliable (offset_small i Hi)) |].
    assert (Hslack : 0 <= μ ^ 2 / m) by sign. rearrange Hslack. }
  split; [| split].
  - apply (E_weaken (mean_noise y Hy)). lra.
  - rewrite Herror.
    set (slopes := fun j => g j (y j)).
    eapply Rle_trans.
    { apply (norm_transport (len n) m c slopes _ (offset_sum l i Hi) (spread_nonneg _ _) (le_spread _ slopes)). }
    apply Rmult_le_compat_r; [sign |].
    assert (Hlength : len m c <= μ) by (apply le_of_squares; [sign | rewrite len_square; exact Hshort]).
    assert (Hroot : sqrt m <= m ^ 2).
    { apply le_of_squares; [sign |]. rewrite pow2_sqrt by sign. assert (m <= m ^ 2) by nra. nra. }
    pose proof (Rmult_le_compat _ _ _ _ (sqrt_pos m) (len_nonneg m c) Hroot Hlength).
    assert (0 <= m ^ 2 * μ) by sign. unfold μ in *. lra.
  - apply (E_le (combined_noise y Hy c)); [intros w; rewrite Herror; lra |].
    rewrite Nat.mul_comm, pow_mult. fold μ.
    assert (Hloose : dot m c c <= μ ^ 2 * m ^ 2) by (assert (0 <= μ ^ 2 * (m ^ 2 - 1)) by (apply Rmult_le_pos; nra); lra).
    scale Hloose by (σ ^ 2 / b). lra.
Qed.
End Right.

(** * f = (x − c)²/2 on [−R, R], with R ≤ c, exact averaging, no noise and 10 updates *)

Section Wrong.
Variables radius c : R.
Hypothesis sizes : 0 < radius <= c.

#[local] Instance numbers : Symbols := {|
  m := 2; b := 1; r := 1; s := 10; updates := 10; λ₂ := 0; γ := 1 / 2; L := 1; M := 0; σ := 0;
  D := sqrt (radius ^ 2 / 2); α := 1; C := 1; gap₁ := c ^ 2; ζ := 0; trA := 1 |}.
Let line := {| on_interval := true; reach := radius; first := 0; centre := c; least := radius;
               weight := 1 / 2; failing := false |}.
#[local] Instance model : Model := line_model line.

Lemma D_square : D ^ 2 = radius ^ 2 / 2.
Proof. apply pow2_sqrt. sign. Qed.

Lemma fits : Fits line.
Proof.
  pose proof (sqrt_pos _ : 0 <= D).
  split; rewrite ?D_square; unfold within_reach, objective, link; cbn in *; try (lia || lra).
  - intros u Hu. specialize (Hu eq_refl). nra.
  - intros u Hu. nra.
  - nra.
Qed.
#[local] Instance standing : Standing := line_standing line fits.

(** Theorem 1 promises 4D/10. *)
Lemma promise : defined paper_theorem_1 /\ value paper_theorem_1 <= 4 * radius / 10.
Proof.
  assert (HD : 0 <= D <= radius) by (split; [sign | apply le_of_squares; rewrite ?D_square; nra]).
  unfold paper_theorem_1. generalize dependent D. intros D' HD.
  cbn [value defined m b r s updates λ₂ L M σ α C numbers].
  replace (INR 10) with 10 by (cbn; lra). change (INR 1) with 1. change (INR 2) with (1 + 1).
  change (2 * 1)%nat with 2%nat. rewrite sqrt_1. split; [repeat split; lra |].
  rewrite pow2_sqrt by lra.
  match goal with |- _ + sqrt ?variance + _ <= _ => replace variance with 0 by lra end.
  rewrite sqrt_0. lra.
Qed.

(** [path k] is x(k + 1), at both nodes. *)
Variable path : nat -> R.
Hypothesis path_starts : path 0 = 0.
Hypothesis path_moves : forall k, clamp radius ((path k + c) / 2) = path (S k).

Lemma follows_path k ds i : (i < 2)%nat -> x (after (run D_SAMD) k ds) i O = path k.
Proof.
  revert i. induction k; intros i Hi; [symmetry; apply path_starts |].
  rewrite <- path_moves. cbn [after]. specialize (IHk (fst ds)). generalize dependent (after (run D_SAMD) k (fst ds)).
  intros [held outputs] IH.
  pose proof (IH 0%nat ltac:(lia) : held 0%nat O = path k) as Hfirst.
  pose proof (IH 1%nat ltac:(lia) : held 1%nat O = path k) as Hsecond.
  destruct (snd ds) as [[no_round pattern] toss].
  destruct i as [| [| i]]; [| | lia]; destruct pattern;
    cbv -[clamp Rplus Rminus Rmult Rdiv Rinv Ropp IZR Rle_dec]; f_equal; repeat destruct Rle_dec; lra.
Qed.

Lemma path_total k ds : total (run D_SAMD) (fun st => x st O O) k ds = sum k (fun t => path (S t)).
Proof. induction k; cbn [total sum]; [| rewrite IHk, follows_path by lia]; reflexivity. Qed.

Lemma counterexample (average : bool) :
  let mean := (sum 10 (fun t => path (S t)) - if average then path 10 else 0) / 10 in
  4 * radius / 10 < ((mean - c) ^ 2 - (radius - c) ^ 2) / 2 -> is_false (@paper_theorem_1) average.
Proof.
  intros mean Hlarge. exists numbers, model.
  split; [exact standing |]. split; [exact (line_euclidean line fits) |].
  split; [apply line_reliable; reflexivity |]. split; [exact (line_weights line fits) |].
  split; [apply line_same_data; trivial using fits |]. do 2 (split; [reflexivity |]).
  split; [exists optimum; split; [apply optimum_in_X | rewrite D_square; cbn; unfold vminus; lra] |].
  do 7 (split; [cbn; (lia || lra) |]). split; [apply promise |].
  intros ds. eapply Rle_lt_trans; [apply promise |]. unfold gap. rewrite !(line_ψ line fits).
  replace (result D_SAMD average ds O O) with mean; [unfold objective; cbn [M numbers centre line optimum model line_model least]; lra |].
  unfold mean. destruct average; unfold result, printed, post_step; rewrite path_total, ?follows_path by lia; cbn; lra.
Qed.
End Wrong.

(** The gap is 199.61, or 49.90 for the post-step average, and Theorem 1 promises 28.28. *)
Theorem radius_counterexample average : is_false (@paper_theorem_1) average.
Proof.
  apply (counterexample 100 100 ltac:(lra) (fun k => 100 - 100 * (/ 2) ^ k)).
  - lra.
  - intros k. assert (0 < (/ 2) ^ k <= 1) by (induction k; cbn; lra).
    unfold clamp, Rmax, Rmin. cbn. repeat destruct Rle_dec; lra.
  - destruct average; cbn; lra.
Qed.

(** The printed average's gap is 10.005, and Theorem 1 promises 0.283. *)
Theorem averaging_counterexample : is_false (@paper_theorem_1) true.
Proof.
  apply (counterexample 1 101 ltac:(lra) (fun k => match k with O => 0 | _ => 1 end)).
  - reflexivity.
  - intros [| k]; unfold clamp, Rmax, Rmin; repeat destruct Rle_dec; lra.
  - cbn. lra.
Qed.
