(** The noise of a batch: it has mean 0, and in the Euclidean norm variances add. *)
From Samd Require Export Vectors Expectation.

(** Independent vectors v with a variance of at most s2: only the diagonal of B counts. *)
Lemma variances_add (P : Probability) dim k (v : P -> nat -> vec) (B : matrix) s2 :
  (forall i, (i < k)%nat -> 0 <= B i i) ->
  (forall i, (i < k)%nat -> one_draw P (fun w => dot dim (v w i) (v w i)) s2) ->
  (forall i j, (i < k)%nat -> (j < k)%nat -> i <> j -> centred P (fun w => dot dim (v w i) (v w j))) ->
  one_draw P (fun w => sum k (fun i => sum k (fun j => B i j * dot dim (v w i) (v w j))))
    (sum k (fun i => B i i) * s2).
Proof.
  intros HB Hvariance Hcross.
  replace (sum k (fun i => B i i) * s2) with (sum k (fun i => B i i * s2)) by by_terms.
  apply E_sum. intros i Hi.
  rewrite <- (sum_identity k i (fun j => B i j * s2) Hi).
  apply E_sum. intros j Hj. destruct (Nat.eq_dec i j) as [<- | Hne].
  - rewrite identity_diagonal, Rmult_1_l. apply E_scale; auto.
  - rewrite identity_off, Rmult_0_l by trivial. apply centred_bound, centred_scale. auto.
Qed.

Lemma dot_combines dim k a v a' v' : dot dim (combine k a v) (combine k a' v') =
  sum k (fun i => sum k (fun j => a i * a' j * dot dim (v i) (v' j))).
Proof.
  rewrite dot_combine. apply sum_ext. intros i _. rewrite dot_sym, dot_combine.
  termwise j Hj. rewrite dot_sym. ring.
Qed.

Section Noise.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

Lemma m_pos : 0 < m.
Proof. apply count_pos, some_nodes. Qed.

Lemma b_pos : 0 < b.
Proof. apply count_pos, some_batch. Qed.

Lemma others_nonneg : 0 <= m - 1.
Proof. pose proof (le_INR _ _ some_nodes). simpl in *. lra. Qed.
Hint Extern 1 (0 < INR m) => exact m_pos : sign.
Hint Extern 1 (0 < INR b) => exact b_pos : sign.

Variable y : nat -> vec.
Hypothesis y_in_X : forall j, X (y j).

Lemma noise_unbiased a v : centred samples (fun w => ⟨combine m a (z y w), v⟩).
Proof.
  eapply centred_ext; [| intros; apply dot_combine].
  apply centred_sum. intros j Hj. apply centred_scale.
  eapply centred_ext; [| intros; apply dot_combine].
  apply centred_sum. intros t Ht. apply centred_scale, unbiased; trivial.
Qed.

Context {euclidean : Euclidean}.

(** The paper's Lemma 1, in the Euclidean norm. *)
Lemma batch_noise j : (j < m)%nat -> one_draw samples (fun w => ⟨z y w j, z y w j⟩) (σ ^ 2 / b).
Proof.
  intros Hj. eapply E_le.
  - apply (variances_add samples n b (fun w t => noise j t (y j) w) (fun _ _ => / b * / b) (σ ^ 2)).
    + intros. sign.
    + intros. apply variance; trivial.
    + intros. apply uncorrelated; congruence || trivial.
  - intros w. right. apply dot_combines.
  - rewrite sum_const. right. field. sign.
Qed.

Lemma batches_uncorrelated i j : (i < m)%nat -> (j < m)%nat -> i <> j ->
  centred samples (fun w => ⟨z y w i, z y w j⟩).
Proof.
  intros Hi Hj Hne. eapply centred_ext; [| intros; apply dot_combines].
  apply centred_sum. intros t Ht. apply centred_sum. intros t' Ht'.
  apply centred_scale, uncorrelated; congruence || trivial.
Qed.

Lemma noise_form (B : matrix) : (forall i, (i < m)%nat -> 0 <= B i i) ->
  one_draw samples (fun w => sum m (fun i => sum m (fun j => B i j * ⟨z y w i, z y w j⟩)))
    (sum m (fun i => B i i) * (σ ^ 2 / b)).
Proof. intros HB. apply (variances_add samples n m (z y) B _ HB batch_noise batches_uncorrelated). Qed.

Lemma combined_noise a : one_draw samples (fun w => ‖combine m a (z y w)‖ ^ 2) (dot m a a * (σ ^ 2 / b)).
Proof.
  apply (E_below (noise_form (fun i j => a i * a j) ltac:(intros; cbv beta; nra))).
  intros w. rewrite len_square. right. apply dot_combines.
Qed.

Lemma mean_noise : one_draw samples (fun w => ‖average m (z y w)‖ ^ 2) (σ ^ 2 / (m * b)).
Proof. apply (E_weaken (combined_noise _)). unfold dot. rewrite sum_const. right. field. sign. Qed.

(** The cross term vanishes. *)
Lemma noise_adds p c a : one_draw samples (fun w => ‖p ⊖ c ⊙ combine m a (z y w)‖ ^ 2)
  (‖p‖ ^ 2 + c ^ 2 * (dot m a a * (σ ^ 2 / b))).
Proof.
  pose proof (centred_bound (centred_scale (-2 * c) (noise_unbiased a p))) as Hcross.
  pose proof (E_scale (c ^ 2) by_sign (combined_noise a)) as Hsquare.
  apply (E_le (E_shift (‖p‖ ^ 2) (E_plus Hcross Hsquare))); [| lra].
  intros w. rewrite !len_square. right. by_terms.
Qed.
End Noise.

#[export] Hint Extern 1 (0 < INR m) => exact m_pos : sign.
#[export] Hint Extern 1 (0 < INR b) => exact b_pos : sign.
#[export] Hint Extern 1 (0 <= INR m - 1) => exact others_nonneg : sign.
#[export] Hint Extern 1 (0 <= L) => exact L_nonneg : sign.
#[export] Hint Extern 1 (0 <= M) => exact M_nonneg : sign.
#[export] Hint Extern 1 (0 <= σ) => exact σ_nonneg : sign.
#[export] Hint Extern 1 (0 <= D) => exact D_nonneg : sign.
#[export] Hint Extern 1 (0 <= λ₂) => exact λ₂_nonneg : sign.
#[export] Hint Extern 1 (0 <= ζ) => exact ζ_nonneg : sign.
#[export] Hint Extern 1 (0 <= C) => exact C_nonneg : sign.
#[export] Hint Extern 1 (0 <= chance _) => exact (chance_nonneg _) : sign.
