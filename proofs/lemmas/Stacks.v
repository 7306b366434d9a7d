(** One vector at each node: the manual's seminorm |v|, and what mixing and noise do to it. *)
From Samd Require Export Objective Mixing.

Section Stacks.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

Definition inner (u v : nat -> vec) := sum m (fun i => ⟨u i, v i⟩).
Definition frobenius (v : nat -> vec) := len m (fun i => ‖v i‖).
Definition deviation (v : nat -> vec) i := v i ⊖ average m v.
Definition disagreement v := frobenius (deviation v).
Definition column (v : nat -> vec) k : vec := fun i => v i k.

Lemma frobenius_nonneg v : 0 <= frobenius v.
Proof. apply len_nonneg. Qed.

Lemma frobenius_square v : frobenius v ^ 2 = sum m (fun i => ‖v i‖ ^ 2).
Proof. unfold frobenius. rewrite len_square. by_terms. Qed.

Lemma frobenius_inner v : frobenius v ^ 2 = inner v v.
Proof. rewrite frobenius_square. apply sum_ext. intros. apply len_square. Qed.

Lemma inner_by_columns u v : inner u v = sum n (fun k => dot m (column u k) (column v k)).
Proof. apply (sum_swap m n (fun i k => u i k * v i k)). Qed.

Lemma frobenius_le w a u v : 0 <= a -> (forall i, (i < m)%nat -> ‖w i‖ <= a * ‖u i‖ + ‖v i‖) ->
  frobenius w <= a * frobenius u + frobenius v.
Proof.
  intros Ha H. unfold frobenius. rewrite <- (norm_scaled (len m) _ a _ Ha eq_refl).
  eapply Rle_trans; [| apply triangle]. apply len_monotone. intros i Hi. split; [sign | apply H, Hi].
Qed.

Lemma frobenius_scaled a v : 0 <= a -> frobenius (fun i => a ⊙ v i) = a * frobenius v.
Proof.
  intros Ha. apply (norm_scaled (len m)); trivial. extensionality i. apply (norm_scaled (len n)); trivial.
Qed.

Lemma frobenius_bounded v c : 0 <= c -> (forall i, ‖v i‖ <= c) -> frobenius v <= sqrt m * c.
Proof. intros Hc H. rewrite <- len_const by trivial. apply len_monotone. split; [sign | apply H]. Qed.

Lemma deviation_sum v k : sum m (column (deviation v) k) = 0.
Proof.
  transitivity (m * average m v k - sum m (fun _ => average m v k)); [| rewrite sum_const; ring].
  unfold average at 1, combine, column, deviation. by_terms.
Qed.

Lemma deviations_cancel v p : sum m (fun i => ⟨deviation v i, p⟩) = 0.
Proof.
  change (inner (deviation v) (fun _ => p) = 0). rewrite inner_by_columns. apply sum_zero. intros k _.
  rewrite <- (Rmult_0_l (p k)), <- (deviation_sum v k). unfold column. by_terms.
Qed.

Lemma distances_from v p : sum m (fun i => ‖v i ⊖ p‖ ^ 2) = disagreement v ^ 2 + m * ‖average m v ⊖ p‖ ^ 2.
Proof.
  unfold disagreement. rewrite frobenius_square, <- sum_const.
  rewrite <- Rplus_0_r, <- (Rmult_0_r 2), <- (deviations_cancel v (average m v ⊖ p)).
  termwise i Hi. rewrite !len_square. unfold deviation. by_terms.
Qed.

(** The mean is the nearest common point. *)
Lemma disagreement_le v p : disagreement v <= frobenius (fun i => v i ⊖ p).
Proof.
  apply le_of_squares; [apply frobenius_nonneg |]. rewrite frobenius_square, distances_from.
  assert (0 <= m * ‖average m v ⊖ p‖ ^ 2) by sign. lra.
Qed.

Lemma disagreement_lipschitz w p v : (forall i, ‖w i ⊖ p‖ <= ‖deviation v i‖) -> disagreement w <= disagreement v.
Proof. intros H. eapply Rle_trans; [apply (disagreement_le w p) |]. apply len_monotone. split; [sign | apply H]. Qed.

Lemma disagreement_linear w a u c v : (forall i, w i = a ⊙ u i ⊕ c ⊙ v i) ->
  disagreement w <= Rabs a * disagreement u + Rabs c * disagreement v.
Proof.
  intros Hw. eapply Rle_trans; [apply (disagreement_le w (a ⊙ average m u ⊕ c ⊙ average m v)) |].
  unfold disagreement. rewrite <- (frobenius_scaled (Rabs c)) by sign.
  apply frobenius_le; [sign |]. intros i _. rewrite homogeneous, Rabs_Rabsolu.
  apply (norm_linear (len n)). rewrite Hw. unfold deviation. same_vector.
Qed.

Lemma disagreement_between t u v : 0 <= t <= 1 ->
  disagreement (fun i => between t (u i) (v i)) <= t * disagreement u + (1 - t) * disagreement v.
Proof.
  intros Ht. eapply Rle_trans; [apply (disagreement_linear _ t u (1 - t) v); reflexivity |].
  rewrite !Rabs_pos_eq; lra.
Qed.

Lemma disagreement_step c u v : 0 <= c ->
  disagreement (fun i => u i ⊖ c ⊙ v i) <= disagreement u + c * disagreement v.
Proof.
  intros Hc. eapply Rle_trans; [apply (disagreement_linear _ 1 u (- c) v); intros; same_vector |].
  rewrite Rabs_Ropp, !Rabs_pos_eq; lra.
Qed.

Lemma disagreement_const p : disagreement (fun _ => p) <= 0.
Proof.
  eapply Rle_trans; [apply (disagreement_le _ p) |]. rewrite <- (Rmult_0_r (sqrt m)).
  apply frobenius_bounded; [lra |]. intros. right. apply (norm_self (len n)).
Qed.

Lemma spread_le N v c : 0 <= c -> (forall i j, (i < m)%nat -> (j < m)%nat -> N (v i ⊖ v j) <= c) -> spread N v <= c.
Proof. intros Hc H. apply largest_le; trivial. intros. apply largest_le; auto. Qed.

Lemma le_spread N v i j : (i < m)%nat -> (j < m)%nat -> N (v i ⊖ v j) <= spread N v.
Proof.
  intros Hi Hj. eapply Rle_trans; [| apply (le_largest m _ i Hi)].
  apply (le_largest m (fun j => N (v i ⊖ v j)) j Hj).
Qed.

Lemma spread_nonneg N v : 0 <= spread N v.
Proof. apply largest_nonneg. Qed.

Lemma spread_le_disagreement v : spread (len n) v <= sqrt 2 * disagreement v.
Proof.
  pose proof (frobenius_nonneg (deviation v) : 0 <= disagreement v).
  apply spread_le; [sign |]. intros i j Hi Hj.
  destruct (Nat.eq_dec i j) as [-> | Hne]; [rewrite (norm_self (len n)); sign |].
  apply le_of_squares; [sign |]. unfold disagreement. rewrite Rpow_mult_distr, (pow2_sqrt 2), frobenius_square by lra.
  pose proof (two_terms_le_sum m (fun i => ‖deviation v i‖ ^ 2) i j (fun _ => pow2_ge_0 _) Hi Hj Hne) as Htwo.
  pose proof (norm_via (len n) (v i) (average m v) (v j)) as Hvia.
  rewrite (norm_sym (len n) (average m v)) in Hvia. apply square_le in Hvia; [| sign].
  pose proof (pow2_ge_0 (‖deviation v i‖ - ‖deviation v j‖)). unfold deviation in *. lra.
Qed.

Lemma mean_shortfall (v : nat -> vec) t : 0 <= t -> sum m (fun j => ‖v j‖ ^ 2) <= m * t ^ 2 ->
  mean m (fun j => shortfall (‖v j‖)) <= shortfall t.
Proof.
  intros Ht Hsquares.
  assert (Hlengths : sum m (fun j => ‖v j‖) <= m * t).
  { eapply Rle_trans; [apply sum_le_len |]. apply le_of_squares; [sign |]. fold (frobenius v).
    rewrite Rpow_mult_distr, (pow2_sqrt m), frobenius_square by sign. scale Hsquares by m. lra. }
  scale Hsquares by (L / (2 * m)). scale Hlengths by (2 * M / m).
  eapply Rle_trans; [| eapply Rle_trans; [apply (Rplus_le_compat _ _ _ _ Hsquares Hlengths) |]]; right.
  - unfold shortfall. by_terms.
  - unfold shortfall. field. sign.
Qed.

(** * Mixing *)

Lemma average_of_mix l v : average m (mix (rounds r l) v) = average m v.
Proof.
  extensionality k. unfold average, combine. rewrite !linear_scale. f_equal.
  apply (rounds_keep_sum r l (column v k)).
Qed.

Lemma deviation_of_mix l v i : (i < m)%nat -> deviation (mix (rounds r l) v) i = mix (rounds r l) (deviation v) i.
Proof.
  intros Hi. unfold deviation. rewrite average_of_mix. generalize (average m v). intros p.
  rewrite <- (combine_const m (rounds r l i) p) at 1 by apply rounds_rows, Hi.
  extensionality k. coordinates. by_terms.
Qed.

(** |Av| ≤ μ|v|, in root mean square over the links. *)
Lemma mixing_contracts v : rms E_links (fun l => disagreement (mix (rounds r l) v)) (μ * disagreement v).
Proof.
  pose proof (frobenius_nonneg (deviation v) : 0 <= disagreement v). split; [sign |].
  eapply E_le.
  - apply (E_sum n). intros k _. apply (rounds_contract r _ (deviation_sum v k)).
  - intros l. unfold disagreement. rewrite frobenius_inner, inner_by_columns. right.
    apply sum_ext. intros k _. apply dot_ext; intros i Hi; unfold column at 1; rewrite deviation_of_mix; trivial.
  - unfold disagreement. rewrite Rpow_mult_distr, frobenius_inner, inner_by_columns, linear_scale. right. reflexivity.
Qed.

Context {euclidean : Euclidean}.

(** Mixed noise adds (m − 1)μ²σ²/b to the square of |p|, where p may depend on the links. *)
Lemma mixed_noise_adds y (p : links -> nat -> vec) c a : (forall j, X (y j)) ->
  rms E_links (fun l => disagreement (p l)) a ->
  E_update (fun d => disagreement (fun i => p (fst d) i ⊖ c ⊙ mix (rounds r (fst d)) (z y (snd d)) i) ^ 2)
    (a ^ 2 + c ^ 2 * ((m - 1) * μ ^ 2 * σ ^ 2 / b)).
Proof.
  intros Hy [_ Hp].
  apply (tower (fun l => disagreement (p l) ^ 2
    + c ^ 2 * (σ ^ 2 / b) * sum m (fun i => dot m (offset (rounds r l) i) (offset (rounds r l) i)))).
  - intros l. cbn [fst snd].
    apply (E_le (E_sum m _ _ (fun i _ => noise_adds y Hy (deviation (p l) i) c (offset (rounds r l) i)))).
    + intros w. rewrite <- frobenius_square. apply square_le; [apply frobenius_nonneg |].
      eapply Rle_trans; [apply (disagreement_le _ (average m (p l) ⊖ c ⊙ average m (z y w))) |].
      right. f_equal. extensionality i. rewrite mix_is_average_plus_offset. unfold deviation. same_vector.
    + unfold disagreement. rewrite frobenius_square. termwise i Hi. lra.
  - apply (E_weaken (E_plus Hp (E_scale (c ^ 2 * (σ ^ 2 / b)) by_sign (E_sum m _ _ offset_small)))).
    rewrite sum_const. right. field. sign.
Qed.

(** * The gradients *)

Lemma same_data_within_ζ : same_data -> within_ζ grad_f.
Proof.
  intros [_ Hsame] u _. rewrite <- (mean_const m (ζ ^ 2) some_nodes). apply (mean_le _ _ _ some_nodes). intros j _.
  replace (fun k => grad_f k u) with (fun _ : nat => grad_f j u)
    by (extensionality k; destruct (Hsame j k) as (_ & _ & ->); trivial).
  unfold average. rewrite combine_const, (norm_self (len n)) by apply equal_weights, some_nodes.
  pose proof (pow2_ge_0 ζ). lra.
Qed.

Lemma gradients_differ slope u : within_ζ slope -> X u -> disagreement (fun j => slope j u) <= sqrt m * ζ.
Proof.
  intros Hdata Hu. apply le_of_squares; [sign |]. unfold disagreement, deviation.
  rewrite frobenius_square, Rpow_mult_distr, (pow2_sqrt m) by sign.
  specialize (Hdata u Hu). unfold mean in Hdata. scale Hdata by m. rearrange Hdata.
Qed.

Lemma subgradients_differ y : (forall j, X (y j)) -> frobenius (fun j => subgrad_h j (y j)) <= sqrt m * M.
Proof. intros Hy. apply frobenius_bounded; [sign |]. intros. rewrite <- dual_is_len. apply h_bounded, Hy. Qed.

Lemma f_smooth_len j y u : X y -> X u -> ‖grad_f j u ⊖ grad_f j y‖ <= L * ‖u ⊖ y‖.
Proof. pose proof (f_smooth j y u) as H. rewrite dual_is_len, norm_is_len in H. exact H. Qed.

(** What is left of the subgradients at y once the change of ∇f from ȳ to y is taken out. *)
Definition remainder (y : nat -> vec) j := deviation (fun j => grad_f j (average m y)) j ⊕ subgrad_h j (y j).

Lemma remainder_small y : within_ζ grad_f -> (forall j, X (y j)) -> frobenius (remainder y) <= sqrt m * (M + ζ).
Proof.
  intros Hdata Hy. pose proof (gradients_differ _ _ Hdata (average_in_X y Hy)). pose proof (subgradients_differ y Hy).
  apply Rle_trans with (1 * disagreement (fun j => grad_f j (average m y)) + frobenius (fun j => subgrad_h j (y j))); [| lra].
  apply frobenius_le; [lra |]. intros. rewrite Rmult_1_l. apply triangle.
Qed.

Lemma gradients_disagree y : within_ζ grad_f -> (forall j, X (y j)) ->
  disagreement (fun j => g j (y j)) <= L * disagreement y + sqrt m * (M + ζ).
Proof.
  intros Hdata Hy. pose proof (remainder_small y Hdata Hy).
  eapply Rle_trans; [apply (disagreement_le _ (average m (fun j => grad_f j (average m y)))) |].
  apply Rle_trans with (L * disagreement y + frobenius (remainder y)); [| lra].
  apply frobenius_le; [sign |]. intros j _.
  eapply Rle_trans; [| apply Rplus_le_compat_r, (f_smooth_len j _ _ (average_in_X y Hy) (Hy j))].
  apply (norm_sum (len n)). unfold g, remainder, deviation. same_vector.
Qed.
End Stacks.
#[export] Hint Extern 1 (0 <= frobenius _) => apply frobenius_nonneg : sign.
#[export] Hint Extern 1 (0 <= disagreement _) => apply frobenius_nonneg : sign.
#[export] Hint Extern 1 (0 <= spread _ _) => apply spread_nonneg : sign.
