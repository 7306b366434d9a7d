(** From one round's W to A, the product of r rounds. *)
From Samd Require Export Noise.

Section Mixing.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

Definition μ := λ₂ ^ r.

Lemma μ_nonneg : 0 <= μ.
Proof. unfold μ. sign. Qed.
Hint Extern 1 (0 <= μ) => exact μ_nonneg : sign.

(** * The mean over links *)

#[export] Instance over_links_linear k : Linear (over_links k).
Proof.
  induction k; split; intros; simpl; trivial.
  - rewrite <- linear_plus. f_equal. extensionality past. by_terms.
  - rewrite <- linear_scale. f_equal. extensionality past. by_terms.
Qed.

Lemma over_links_le k F G : (forall l, F l <= G l) -> over_links k F <= over_links k G.
Proof.
  induction k; intros H; simpl; [apply H |].
  apply IHk. intros past. apply sum_le. intros. apply Rmult_le_compat_l; [sign | apply H].
Qed.

Lemma over_links_const k c : over_links k (fun _ => c) = c.
Proof. induction k; simpl; [| rewrite (weighted_const _ _ _ chance_total)]; trivial. Qed.

#[export] Instance links_expectation : Expectation E_links.
Proof.
  unfold E_links. split.
  - intros F G a c H HF Ha. pose proof (over_links_le r F G HF). lra.
  - intros. rewrite linear_plus. lra.
  - intros. rewrite linear_scale. nra.
  - intros. right. apply over_links_const.
  - intros F c H. apply le_epsilon. intros. apply H. lra.
  - intros a c. rewrite over_links_const. trivial.
Qed.

#[export] Instance update_expectation : Expectation E_update.
Proof. apply followed_by_expectation. Qed.

#[export] Instance run_expectation k : Expectation (E_run k).
Proof. apply repeated_expectation, update_expectation. Qed.

Lemma whatever_the_links {F c} : (forall l, one_draw samples (fun w => F (l, w)) c) -> E_update F c.
Proof. intros H. apply (tower (fun _ => c) H), E_const. Qed.

(** * Matrices *)

Definition transpose (A : matrix) : matrix := fun i j => A j i.

Lemma times_transpose A u v : dot m u (times A v) = dot m (times (transpose A) u) v.
Proof.
  transitivity (sum m (fun i => sum m (fun j => u i * A i j * v j))).
  - apply sum_ext. intros. unfold times. by_terms.
  - rewrite sum_swap. apply sum_ext. intros. unfold times, transpose. by_terms.
Qed.

Lemma dot_ext u v u' v' : (forall j, (j < m)%nat -> u j = u' j) -> (forall j, (j < m)%nat -> v j = v' j) ->
  dot m u v = dot m u' v'.
Proof. intros Hu Hv. apply sum_ext. intros. rewrite Hu, Hv; trivial. Qed.

Lemma times_symmetric A v i : symmetric A -> (i < m)%nat -> times (transpose A) v i = times A v i.
Proof. intros HA Hi. apply dot_ext; trivial. intros. apply HA; trivial. Qed.

Lemma self_adjoint A u v : symmetric A -> dot m u (times A v) = dot m (times A u) v.
Proof. intros HA. rewrite times_transpose. apply dot_ext; trivial. intros. apply times_symmetric; trivial. Qed.

Lemma sum_times A v : rows_sum_to_1 (transpose A) -> sum m (times A v) = sum m v.
Proof.
  intros HA. unfold times, dot. rewrite sum_swap. apply sum_ext. intros j Hj.
  apply (weighted_const m (transpose A j)). auto.
Qed.

Lemma columns_of_symmetric A : symmetric A -> rows_sum_to_1 A -> rows_sum_to_1 (transpose A).
Proof. intros Hsym Hrows j Hj. rewrite <- (Hrows j Hj). apply sum_ext. intros. apply Hsym; trivial. Qed.

Lemma W_keeps_sum l v : sum m (times (W l) v) = sum m v.
Proof. apply sum_times, columns_of_symmetric; [apply W_symmetric | apply W_rows]. Qed.

Lemma no_rounds l v i : (i < m)%nat -> times (rounds 0 l) v i = v i.
Proof. apply sum_identity. Qed.

Lemma last_round k past l v : times (rounds (S k) (past, l)) v = times (W l) (times (rounds k past) v).
Proof. extensionality i. apply (dot_combine m m (W l i) (rounds k past) v). Qed.

Lemma last_round_transposed k past l v :
  times (transpose (rounds (S k) (past, l))) v = times (transpose (rounds k past)) (times (W l) v).
Proof.
  extensionality j. unfold times at 1 2. rewrite (self_adjoint (W l)) by apply W_symmetric.
  reflexivity.
Qed.

Lemma rounds_rows k l : rows_sum_to_1 (rounds k l).
Proof.
  induction k; intros i Hi; [apply identity_row, Hi |].
  simpl. rewrite sum_swap, <- (W_rows (snd l) i Hi). apply sum_ext. intros t Ht.
  rewrite (linear_scale (W (snd l) i t)). change (sum m _) with (sum m (rounds k (fst l) t)).
  rewrite IHk by trivial. ring.
Qed.

Lemma rounds_keep_sum k l v : sum m (times (rounds k l) v) = sum m v.
Proof.
  induction k; [apply sum_ext, no_rounds |]. destruct l. rewrite last_round, W_keeps_sum. apply IHk.
Qed.

Lemma rounds_weights k l i : no_negative_weight -> (i < m)%nat -> weights m (rounds k l i).
Proof.
  intros HW Hi. split; [| apply rounds_rows, Hi]. revert i Hi.
  induction k; intros i Hi j Hj; [apply identity_nonneg |].
  apply sum_nonneg. intros. apply Rmult_le_pos; auto.
Qed.

Lemma rounds_reliable k l l' : reliable_links -> rounds k l = rounds k l'.
Proof.
  intros HW. induction k; simpl; trivial. rewrite (HW (snd l)), (HW (snd l')), (IHk (fst l) (fst l')). trivial.
Qed.

(** * Both A and its transpose have E|Av|² ≤ μ²|v|² *)

Lemma rounds_contract k v : sum m v = 0 ->
  over_links k (fun l => dot m (times (rounds k l) v) (times (rounds k l) v)) <= (λ₂ ^ k) ^ 2 * dot m v v.
Proof.
  intros Hv. induction k.
  - cbn [over_links]. rewrite (dot_ext _ _ v v) by apply no_rounds. simpl. lra.
  - scale IHk by (λ₂ ^ 2). rewrite <- linear_scale in IHk.
    eapply Rle_trans; [| eapply Rle_trans; [exact IHk | simpl; lra]].
    apply (over_links_le k). intros past.
    eapply Rle_trans; [| apply W_contracts; rewrite rounds_keep_sum; exact Hv].
    apply sum_le. intros. rewrite last_round. lra.
Qed.

Lemma transposed_rounds_contract k v : sum m v = 0 ->
  over_links k (fun l => dot m (times (transpose (rounds k l)) v) (times (transpose (rounds k l)) v))
  <= (λ₂ ^ k) ^ 2 * dot m v v.
Proof.
  revert v. induction k; intros v Hv; cbn [over_links].
  - rewrite (dot_ext _ _ v v); [simpl; lra | |]; intros j Hj;
      (rewrite times_symmetric; [apply no_rounds | intros ? ? _ _; apply identity_sym |]; trivial).
  - rewrite (linear_sum (over_links k)).
    pose proof (W_contracts v Hv) as Hround. scale Hround by ((λ₂ ^ k) ^ 2).
    eapply Rle_trans; [| eapply Rle_trans; [exact Hround | simpl; lra]].
    termwise l Hl. rewrite linear_scale.
    specialize (IHk (times (W l) v) (eq_trans (W_keeps_sum l v) Hv)). scale IHk by (chance l).
    eapply Rle_trans; [| eapply Rle_trans; [exact IHk | lra]].
    right. do 2 f_equal. extensionality past. rewrite last_round_transposed. reflexivity.
Qed.

(** * The rows of A *)

(** Row i of A − J. *)
Definition offset (A : matrix) i : vec := fun j => A i j - / m.

Lemma offset_sum l i : (i < m)%nat -> sum m (offset (rounds r l) i) = 0.
Proof.
  intros Hi. transitivity (sum m (rounds r l i) - sum m (fun _ => / m)); [unfold offset; by_terms |].
  rewrite rounds_rows, sum_const by trivial. field. sign.
Qed.

Lemma row_square (A : matrix) i : sum m (A i) = 1 -> dot m (A i) (A i) = dot m (offset A i) (offset A i) + / m.
Proof.
  intros HA.
  transitivity (dot m (offset A i) (offset A i) + 2 / m * sum m (A i) - sum m (fun _ => / m * / m)).
  - unfold offset. by_terms.
  - rewrite HA, sum_const. field. sign.
Qed.

Lemma row_of_transpose A i j : (i < m)%nat -> times (transpose A) (identity i) j = A i j.
Proof. intros Hi. unfold times. rewrite dot_sym. apply (sum_identity m i (fun t => A t j) Hi). Qed.

Lemma rounds_columns l j : (j < m)%nat -> sum m (transpose (rounds r l) j) = 1.
Proof.
  intros Hj. rewrite <- (identity_row m j Hj), <- (rounds_keep_sum r l (identity j)).
  apply sum_ext. intros. symmetry. apply (row_of_transpose (transpose (rounds r l))), Hj.
Qed.

Lemma offset_small i : (i < m)%nat ->
  E_links (fun l => dot m (offset (rounds r l) i) (offset (rounds r l) i)) (μ ^ 2 * ((m - 1) / m)).
Proof.
  intros Hi. set (v := offset identity i).
  assert (Hv : sum m v = 0).
  { transitivity (sum m (identity i) - sum m (fun _ => / m)); [unfold v, offset; by_terms |].
    rewrite identity_row, sum_const by trivial. field. sign. }
  assert (Hlength : dot m v v = (m - 1) / m).
  { pose proof (row_square identity i (identity_row m i Hi)) as H.
    unfold dot at 1 in H. rewrite sum_identity, identity_diagonal in H by trivial.
    replace (dot m v v) with (1 - / m) by (unfold v; lra). field. sign. }
  assert (Hrow : forall l j, (j < m)%nat -> offset (rounds r l) i j = times (transpose (rounds r l)) v j).
  { intros l j Hj. unfold offset at 1. rewrite <- (row_of_transpose (rounds r l) i j Hi).
    rewrite <- (Rmult_1_r (/ m)), <- (rounds_columns l j Hj). unfold times, v, offset. by_terms. }
  rewrite <- Hlength. eapply Rle_trans; [| apply (transposed_rounds_contract r v Hv)].
  apply over_links_le. intros l. right. apply dot_ext; apply Hrow.
Qed.

Lemma rows_close i j : (i < m)%nat -> (j < m)%nat ->
  E_links (fun l => dot m (rounds r l i ⊖ rounds r l j) (rounds r l i ⊖ rounds r l j)) (μ ^ 2 * 2).
Proof.
  intros Hi Hj. set (v := identity i ⊖ identity j).
  assert (Hv : sum m v = 0).
  { transitivity (sum m (identity i) - sum m (identity j)); [unfold v; by_terms |].
    rewrite !identity_row by trivial. ring. }
  assert (Hlength : dot m v v <= 2).
  { apply Rle_trans with (sum m (identity i) + sum m (identity j)); [| rewrite !identity_row by trivial; lra].
    unfold dot. termwise t Ht. unfold v, vminus, identity. destruct (Nat.eqb i t), (Nat.eqb j t); lra. }
  assert (Hrow : forall l t, (rounds r l i ⊖ rounds r l j) t = times (transpose (rounds r l)) v t).
  { intros l t. unfold vminus at 1.
    rewrite <- (row_of_transpose (rounds r l) i t Hi), <- (row_of_transpose (rounds r l) j t Hj).
    unfold times, v. by_terms. }
  scale Hlength by (μ ^ 2). eapply Rle_trans; [| exact Hlength].
  eapply Rle_trans; [| apply (transposed_rounds_contract r v Hv)].
  apply over_links_le. intros l. right. apply dot_ext; auto.
Qed.

(** With no failures, what holds of A on average holds of A. *)
Lemma surely (F : matrix -> R) c l : reliable_links -> E_links (fun l => F (rounds r l)) c -> F (rounds r l) <= c.
Proof.
  intros HW H. apply (E_proper (U := E_links)), (E_below H).
  intros l'. rewrite (rounds_reliable r l l' HW). lra.
Qed.

Lemma offset_rms i : (i < m)%nat -> rms E_links (fun l => len m (offset (rounds r l) i)) (μ * sqrt (m - 1) / sqrt m).
Proof.
  intros Hi. split; [sign |]. apply (E_le (offset_small i Hi)).
  - intros. rewrite len_square. lra.
  - rewrite <- (pow2_sqrt (m - 1)) at 1 by sign. rewrite <- (pow2_sqrt m) at 2 by sign.
    right. field. sign.
Qed.

Lemma offset_len l i : reliable_links -> (i < m)%nat -> len m (offset (rounds r l) i) <= μ * sqrt (m - 1) / sqrt m.
Proof. intros HW Hi. apply (surely (fun A => len m (offset A i)) _ l HW), mean_le_rms, offset_rms, Hi. Qed.

Lemma mix_is_average_plus_offset A v i : mix A v i = average m v ⊕ combine m (offset A i) v.
Proof. extensionality k. coordinates. unfold offset. by_terms. Qed.
End Mixing.
#[export] Hint Extern 1 (0 <= μ) => exact μ_nonneg : sign.
