(** Inner products, norms and convex combinations. *)
From Samd Require Export Sums.

(** Proves that two vectors are equal, coordinate by coordinate. *)
Ltac same_vector :=
  let k := fresh "k" in extensionality k; unfold between, vplus, vminus, vscale;
  solve [ring | field; repeat split; sign].

Lemma dot_sym k u v : dot k u v = dot k v u.
Proof. by_terms. Qed.

Lemma dot_nonneg k v : 0 <= dot k v v.
Proof. apply sum_nonneg. intros. nra. Qed.

Lemma len_nonneg k v : 0 <= len k v.
Proof. apply sqrt_pos. Qed.
#[export] Hint Resolve dot_nonneg len_nonneg : sign.

Lemma len_square k v : len k v ^ 2 = dot k v v.
Proof. apply pow2_sqrt, dot_nonneg. Qed.

Lemma dot_combine k l a v u : dot k (combine l a v) u = sum l (fun j => a j * dot k (v j) u).
Proof.
  transitivity (sum k (fun t => sum l (fun j => a j * v j t * u t))).
  - apply sum_ext. intros. unfold combine. by_terms.
  - rewrite sum_swap. apply sum_ext. intros. by_terms.
Qed.

(** Cauchy–Schwarz, for any form whose quadratic in t is never negative. *)
Lemma discriminant a p c : 0 <= a -> 0 <= c ->
  (forall t, 0 <= a - 2 * t * p + t ^ 2 * c) -> p <= sqrt a * sqrt c.
Proof.
  intros Ha Hc H. apply le_of_squares; [sign |]. rewrite Rpow_mult_distr, !pow2_sqrt by assumption.
  destruct Hc as [Hc | <-].
  - specialize (H (p / c)). scale H by c. rearrange H.
  - destruct (Req_dec p 0) as [-> | Hp]; [lra |].
    specialize (H ((a + 1) / (2 * p))).
    replace (2 * ((a + 1) / (2 * p)) * p) with (a + 1) in H by (field; assumption). lra.
Qed.

Lemma cauchy_schwarz k u v : dot k u v <= len k u * len k v.
Proof.
  apply discriminant; try sign. intros t.
  eapply Rle_trans; [apply (dot_nonneg k (u ⊖ t ⊙ v)) | right; by_terms].
Qed.

#[export] Instance len_seminorm k : Seminorm (len k).
Proof.
  split.
  - intros u v. apply le_of_squares; [sign |].
    assert (dot k (u ⊕ v) (u ⊕ v) = dot k u u + 2 * dot k u v + dot k v v) by by_terms.
    pose proof (cauchy_schwarz k u v). rewrite <- !len_square in *. lra.
  - intros a v. unfold len. rewrite <- sqrt_Rsqr_abs, <- sqrt_mult by (apply Rle_0_sqr || sign).
    f_equal. unfold Rsqr. by_terms.
Qed.

Lemma len_monotone k u v : (forall j, (j < k)%nat -> 0 <= u j <= v j) -> len k u <= len k v.
Proof. intros H. apply sqrt_le_1_alt, sum_le. intros j Hj. specialize (H j Hj). nra. Qed.

Lemma len_const k c : 0 <= c -> len k (fun _ => c) = sqrt k * c.
Proof. intros. unfold len, dot. rewrite sum_const, sqrt_mult, sqrt_square by sign. reflexivity. Qed.

Lemma len_abs k v : len k (fun j => Rabs (v j)) = len k v.
Proof. unfold len. f_equal. apply sum_ext. intros. symmetry. apply Rsqr_abs. Qed.

Lemma sum_le_len k v : sum k v <= sqrt k * len k v.
Proof.
  pose proof (cauchy_schwarz k (fun _ => 1) v) as H. rewrite len_const in H by lra.
  replace (dot k (fun _ => 1) v) with (sum k v) in H by by_terms. lra.
Qed.

Lemma combine_const k a v : sum k a = 1 -> combine k a (fun _ => v) = v.
Proof. intros. extensionality t. apply (weighted_const k a (v t)). assumption. Qed.

Lemma combine_plus k a u v : combine k a (fun j => u j ⊕ v j) = combine k a u ⊕ combine k a v.
Proof. extensionality t. coordinates. by_terms. Qed.

Lemma combine_ext k a a' v : (forall j, (j < k)%nat -> a j = a' j) -> combine k a v = combine k a' v.
Proof. intros H. extensionality t. apply sum_ext. intros. rewrite H; auto. Qed.

Lemma between_1 u v : between (/ 1) u v = u.
Proof. same_vector. Qed.

Section Seminorms.
Context (N : vec -> R) {seminorm : Seminorm N}.

Lemma norm_scaled w a v : 0 <= a -> w = a ⊙ v -> N w = a * N v.
Proof. intros Ha ->. rewrite homogeneous, Rabs_pos_eq; trivial. Qed.

Lemma norm_zero w : (forall k, w k = 0) -> N w = 0.
Proof. intros H. rewrite (norm_scaled w 0 w); [ring | lra |]. extensionality k. unfold vscale. rewrite H. ring. Qed.

Lemma norm_self v : N (v ⊖ v) = 0.
Proof. apply norm_zero. intros. unfold vminus. ring. Qed.

Lemma norm_opposite w v : w = -1 ⊙ v -> N w = N v.
Proof. intros ->. rewrite homogeneous, Rabs_left; lra. Qed.

Lemma norm_sym u v : N (u ⊖ v) = N (v ⊖ u).
Proof. apply norm_opposite. same_vector. Qed.

Lemma norm_sum w u v : w = u ⊕ v -> N w <= N u + N v.
Proof. intros ->. apply triangle. Qed.

Lemma norm_minus u v : N (u ⊖ v) <= N u + N v.
Proof. rewrite <- (norm_opposite (-1 ⊙ v) v) by trivial. apply norm_sum. same_vector. Qed.

Lemma norm_nonneg v : 0 <= N v.
Proof. pose proof (norm_minus v v) as H. rewrite norm_self in H. lra. Qed.

Lemma norm_via u p v : N (u ⊖ v) <= N (u ⊖ p) + N (p ⊖ v).
Proof. apply norm_sum. same_vector. Qed.

Lemma norm_linear w a u c v : w = a ⊙ u ⊕ c ⊙ v -> N w <= Rabs a * N u + Rabs c * N v.
Proof. intros ->. rewrite <- !homogeneous. apply triangle. Qed.

Lemma norm_combine k a v : N (combine k a v) <= sum k (fun j => Rabs (a j) * N (v j)).
Proof.
  induction k; simpl; [right; apply norm_zero; reflexivity |].
  eapply Rle_trans; [apply (norm_sum _ (combine k a v) (a k ⊙ v k)); reflexivity |].
  rewrite homogeneous. lra.
Qed.

Lemma norm_combine_len k a v : N (combine k a v) <= len k a * len k (fun j => N (v j)).
Proof. eapply Rle_trans; [apply norm_combine |]. rewrite <- (len_abs k a). apply cauchy_schwarz. Qed.

(** Coefficients that sum to 0 move the mass ‖c‖₁/2 from some of the vectors to the others. *)
Lemma norm_transport k c v Δ : sum k c = 0 -> 0 <= Δ ->
  (forall i j, (i < k)%nat -> (j < k)%nat -> N (v i ⊖ v j) <= Δ) ->
  N (combine k c v) <= sqrt k * len k c / 2 * Δ.
Proof.
  intros Hc HΔ Hv.
  set (gain j := (Rabs (c j) + c j) / 2). set (loss j := (Rabs (c j) - c j) / 2).
  assert (Hsigns : forall j, 0 <= gain j /\ 0 <= loss j).
  { intros j. unfold gain, loss. split_Rabs; lra. }
  set (mass := sum k (fun j => Rabs (c j)) / 2).
  assert (Hgain : sum k gain = mass) by (transitivity (mass + sum k c / 2); [unfold mass, gain; by_terms | lra]).
  assert (Hloss : sum k loss = mass) by (transitivity (mass - sum k c / 2); [unfold mass, loss; by_terms | lra]).
  assert (Hmass : 0 <= mass) by (rewrite <- Hgain; apply sum_nonneg; intros; apply Hsigns).
  assert (Hsmall : mass <= sqrt k * len k c / 2).
  { pose proof (sum_le_len k (fun j => Rabs (c j))) as H. rewrite len_abs in H. unfold mass. lra. }
  assert (Hmix : forall a u bound, (forall j, 0 <= a j) -> sum k a = mass ->
            (forall j, (j < k)%nat -> N (u j) <= bound) -> N (combine k a u) <= mass * bound).
  { intros a u bound Ha <- Hu. eapply Rle_trans; [apply norm_combine |].
    termwise j Hj. rewrite Rabs_pos_eq by trivial. apply Rmult_le_compat_l; auto. }
  assert (Hpairs : combine k gain (fun i => combine k loss (fun j => v i ⊖ v j)) = mass ⊙ combine k c v).
  { extensionality t. coordinates.
    transitivity (sum k (fun i => gain i * (sum k loss * v i t - sum k (fun j => loss j * v j t)))).
    { apply sum_ext. intros. f_equal. by_terms. }
    rewrite Hloss. set (lost := sum k (fun j => loss j * v j t)).
    transitivity (mass * sum k (fun i => gain i * v i t) - lost * sum k gain); [by_terms |].
    rewrite Hgain, (Rmult_comm lost). unfold lost, gain, loss. by_terms. }
  assert (Hscaled : mass * N (combine k c v) <= mass * (mass * Δ)).
  { rewrite <- (norm_scaled _ _ _ Hmass Hpairs).
    apply Hmix; [apply Hsigns | trivial |]. intros i Hi.
    apply Hmix; [apply Hsigns | trivial |]. auto. }
  apply Rle_trans with (mass * Δ); [| nra].
  destruct Hmass as [Hpos | Hnone]; [nra |].
  eapply Rle_trans; [apply norm_combine |]. rewrite sum_zero; [nra |]. intros j Hj.
  pose proof (term_le_sum k (fun j => Rabs (c j)) j (fun _ => Rabs_pos _) Hj).
  pose proof (Rabs_pos (c j)). unfold mass in Hnone. replace (Rabs (c j)) with 0 by lra. ring.
Qed.
End Seminorms.
#[export] Hint Extern 2 (0 <= ?N ?v) => exact (norm_nonneg N v) : sign.
