(** Which consensus matrices have 0 ⪯ A ⪯ I, as the spectral bound needs. *)
From Samd Require Export Mixing.

Lemma two_step_induction (P : nat -> Prop) : P 0%nat -> P 1%nat ->
  (forall k, P k -> P (S k) -> P (S (S k))) -> forall k, P k.
Proof. intros H0 H1 Hstep k. enough (P k /\ P (S k)) by tauto. induction k; intuition. Qed.

Section Averaging.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

Definition averaging_matrix (A : matrix) := symmetric A /\ rows_sum_to_1 A /\
  forall v, 0 <= dot m v (times A v) <= dot m v v.

Lemma times_plus A u v : times A (u ⊕ v) = times A u ⊕ times A v.
Proof. extensionality i. unfold times, vplus. by_terms. Qed.

Lemma times_minus A u v : times A (u ⊖ v) = times A u ⊖ times A v.
Proof. extensionality i. unfold times, vminus. by_terms. Qed.

Lemma dot_identity v : dot m v (times identity v) = dot m v v.
Proof. apply dot_ext; trivial. intros. apply sum_identity. trivial. Qed.

Lemma entry (A : matrix) i j : (i < m)%nat -> (j < m)%nat -> dot m (identity i) (times A (identity j)) = A i j.
Proof. intros Hi Hj. unfold dot at 1. rewrite sum_identity by trivial. apply (row_of_transpose (transpose A)), Hj. Qed.

Lemma symmetric_if_adjoint A : (forall u v, dot m u (times A v) = dot m v (times A u)) -> symmetric A.
Proof. intros H i j Hi Hj. rewrite <- (entry A i j), <- (entry A j i); trivial. Qed.

(** A keeps the constant vectors, so only those that sum to 0 need a look. *)
Lemma averaging_if_centred A : symmetric A -> rows_sum_to_1 A ->
  (forall v, sum m v = 0 -> 0 <= dot m v (times A v) <= dot m v v) -> averaging_matrix A.
Proof.
  intros Hsym Hrows Hcentred. split; [| split]; trivial. intros v.
  set (c := mean m v). set (v0 := v ⊖ (fun _ => c)).
  assert (Hsum : sum m v0 = 0).
  { transitivity (sum m v - sum m (fun _ => c)); [unfold v0; by_terms |].
    rewrite sum_const. unfold c, mean. field. sign. }
  assert (Hshift : forall w w0, (forall i, (i < m)%nat -> w i = w0 i + c) -> sum m w0 = 0 ->
                   dot m v w = dot m v0 w0 + m * c ^ 2).
  { intros w w0 Hw Hw0. transitivity (dot m v0 w0 + c * sum m v0 + c * sum m w0 + sum m (fun _ => c ^ 2)).
    - unfold dot. termwise i Hi. rewrite Hw by trivial. unfold v0, vminus. ring.
    - rewrite Hsum, Hw0, sum_const. ring. }
  rewrite (Hshift v v0), (Hshift (times A v) (times A v0)); trivial.
  - specialize (Hcentred v0 Hsum). assert (0 <= m * c ^ 2) by sign. lra.
  - intros i Hi. rewrite <- (weighted_const m (A i) c (Hrows i Hi)). unfold times, v0. by_terms.
  - rewrite sum_times; trivial. apply columns_of_symmetric; trivial.
  - intros. unfold v0, vminus. ring.
Qed.

Lemma form_within v w : dot m w w <= dot m v v -> - dot m v v <= dot m v w <= dot m v v.
Proof.
  intros Hshort. pose proof (dot_nonneg m (v ⊕ w)). pose proof (dot_nonneg m (v ⊖ w)).
  assert (dot m (v ⊕ w) (v ⊕ w) = dot m v v + 2 * dot m v w + dot m w w) by by_terms.
  assert (dot m (v ⊖ w) (v ⊖ w) = dot m v v - 2 * dot m v w + dot m w w) by by_terms.
  lra.
Qed.

(** * Plain rounds *)

Section Powers.
Hypothesis reliable : reliable_links.

Let power k := Nat.iter k (times (W O)).

Lemma rounds_are_powers k l u v : dot m u (times (rounds k l) v) = dot m (power k u) v.
Proof.
  assert (Hcommute : forall k u, power k (times (W O) u) = power (S k) u)
    by (induction k0; intros; [| cbn; f_equal; apply IHk0]; reflexivity).
  revert u. induction k; intros u; [apply dot_ext; trivial; apply no_rounds |].
  destruct l as [past l]. rewrite last_round, (reliable l), self_adjoint, IHk, Hcommute by apply W_symmetric.
  reflexivity.
Qed.

Lemma power_adjoint j k u v : dot m (power (j + k) u) v = dot m (power k u) (power j v).
Proof.
  revert k. induction j; intros k; [reflexivity |].
  rewrite Nat.add_succ_comm, IHj. symmetry. apply (self_adjoint (W O)), W_symmetric.
Qed.

Theorem power_averages l : Nat.Even r \/ no_negative_eigenvalue -> averaging_matrix (rounds r l).
Proof.
  intros Hsign. pose proof λ₂_below_1. apply averaging_if_centred; [| apply rounds_rows |].
  - apply symmetric_if_adjoint. intros u v.
    rewrite !rounds_are_powers, (dot_sym m (power r v)). rewrite <- (Nat.add_0_r r) at 1. apply power_adjoint.
  - intros v Hv. split.
    + rewrite rounds_are_powers. destruct (Nat.Even_or_Odd r) as [[k ->] | Hodd].
      * replace (2 * k)%nat with (k + k)%nat by lia. rewrite power_adjoint. sign.
      * destruct Hsign as [Heven | Hpositive]; [destruct (Nat.Even_Odd_False r Heven Hodd) |].
        destruct Hodd as [k ->]. replace (2 * k + 1)%nat with (k + S k)%nat by lia.
        rewrite power_adjoint, dot_sym. apply Hpositive.
    + apply form_within. eapply Rle_trans.
      { apply (surely (fun A => dot m (times A v) (times A v)) _ l reliable (rounds_contract r v Hv)). }
      assert (Hμ : (λ₂ ^ r) ^ 2 <= 1 ^ 2).
      { apply square_le; [sign |]. rewrite <- (pow1 r). apply pow_incr. split; [sign | lra]. }
      scale Hμ by (dot m v v). lra.
Qed.
End Powers.

(** * Chebyshev consensus *)

Lemma T_number_large t k : 1 <= t -> 1 <= T_number t k.
Proof.
  intros Ht. enough (1 <= T_number t k <= T_number t (S k)) by tauto.
  induction k; [cbn; lra |]. change (T_number t (S (S k))) with (2 * t * T_number t (S k) - T_number t k). nra.
Qed.

Section Chebyshev.
Variables (B : matrix) (t : R).
Hypothesis B_symmetric : symmetric B.
Hypothesis B_rows : forall i, (i < m)%nat -> sum m (B i) = t.
Hypothesis B_within : forall v, sum m v = 0 -> - dot m v v <= dot m v (times B v) <= dot m v v.

Lemma T_recurrence k v :
  times (T_matrix B (S (S k))) v = 2 ⊙ times B (times (T_matrix B (S k)) v) ⊖ times (T_matrix B k) v.
Proof.
  extensionality i. unfold vminus, vscale, times at 2, dot at 1.
  rewrite <- (dot_combine m m (B i) (T_matrix B (S k)) v : _ = sum m (fun j => _ * times _ v j)).
  change (T_matrix B (S (S k))) with (fun i => 2 ⊙ combine m (B i) (T_matrix B (S k)) ⊖ T_matrix B k i).
  unfold times. by_terms.
Qed.

Let form k u v := dot m u (times (T_matrix B k) v).

Lemma form_0 u v : form 0 u v = dot m u v.
Proof. apply dot_ext; trivial. intros. apply sum_identity. trivial. Qed.

Lemma form_1 u v : form 1 u v = dot m (times B u) v.
Proof. apply self_adjoint, B_symmetric. Qed.

Lemma form_recurrence k u v : form (S (S k)) u v = 2 * form (S k) (times B u) v - form k u v.
Proof. unfold form. rewrite T_recurrence, <- (self_adjoint B) by trivial. by_terms. Qed.

Lemma T_commutes k : forall u v, form k (times B u) v = form k u (times B v).
Proof.
  induction k as [| | k IH IH'] using two_step_induction; intros u v.
  - rewrite !form_0. symmetry. apply self_adjoint, B_symmetric.
  - rewrite !form_1. symmetry. apply self_adjoint, B_symmetric.
  - rewrite !form_recurrence, IH, IH'. reflexivity.
Qed.

Lemma T_symmetric k : symmetric (T_matrix B k).
Proof.
  apply symmetric_if_adjoint. change (forall u v, form k u v = form k v u).
  induction k as [| | k IH IH'] using two_step_induction; intros u v.
  - rewrite !form_0. apply dot_sym.
  - rewrite form_1. apply dot_sym.
  - rewrite !form_recurrence, (IH u v), (IH' _ v), <- T_commutes. reflexivity.
Qed.

Lemma T_rows k : forall i, (i < m)%nat -> sum m (T_matrix B k i) = T_number t k.
Proof.
  induction k as [| | k IH IH'] using two_step_induction; intros i Hi; [apply identity_row, Hi | apply B_rows, Hi |].
  transitivity (2 * sum m (fun j => sum m (fun p => B i p * T_matrix B (S k) p j)) - sum m (T_matrix B k i)).
  { termwise j Hj. reflexivity. }
  rewrite sum_swap, IH, (sum_ext m _ (fun p => T_number t (S k) * B i p)), linear_scale, B_rows; trivial.
  - change (T_number t (S (S k))) with (2 * t * T_number t (S k) - T_number t k). ring.
  - intros p Hp. rewrite linear_scale, <- (IH' p Hp). apply Rmult_comm.
Qed.

Lemma B_keeps_centred v : sum m v = 0 -> sum m (times B v) = 0.
Proof.
  intros Hv. rewrite <- (Rmult_0_r t), <- Hv, <- linear_scale. unfold times, dot. rewrite sum_swap.
  apply sum_ext. intros j Hj. rewrite <- (B_rows j Hj). termwise i Hi. rewrite B_symmetric; trivial.
Qed.

Lemma centred_plus u v : sum m u = 0 -> sum m v = 0 -> sum m (u ⊕ v) = 0 /\ sum m (u ⊖ v) = 0.
Proof.
  intros Hu Hv. split; [transitivity (sum m u + sum m v) | transitivity (sum m u - sum m v)]; (lra || by_terms).
Qed.

Lemma B_contracts v : sum m v = 0 -> dot m (times B v) (times B v) <= dot m v v.
Proof.
  intros Hv. destruct (centred_plus v _ Hv (B_keeps_centred v Hv)) as [Hplus%B_within Hminus%B_within].
  rewrite times_plus in Hplus. rewrite times_minus in Hminus.
  pose proof (self_adjoint B v (times B v) B_symmetric).
  set (p := times B v) in *. set (q := times B p) in *.
  assert (dot m (v ⊕ p) (p ⊕ q) - dot m (v ⊖ p) (p ⊖ q) = 2 * dot m v q + 2 * dot m p p) by by_terms.
  assert (dot m (v ⊕ p) (v ⊕ p) + dot m (v ⊖ p) (v ⊖ p) = 2 * dot m v v + 2 * dot m p p) by by_terms.
  lra.
Qed.

(** T_k(B)v and U_(k−1)(B)v, which stand for a cosine and a sine. *)
Fixpoint pell v k : vec * vec :=
  match k with
  | O => (v, v ⊖ v)
  | S k => let (a, u) := pell v k in (times B a ⊖ u ⊕ times B (times B u), a ⊕ times B u)
  end.

Lemma pell_is_T v k : forall w, form k w v = dot m w (fst (pell v k)).
Proof.
  induction k as [| | k IH IH'] using two_step_induction; intros w.
  - apply form_0.
  - unfold form. cbn. rewrite !times_minus. f_equal. same_vector.
  - rewrite form_recurrence, IH, IH', <- self_adjoint by trivial.
    cbn [pell]. destruct (pell v k) as [a u]. cbn [fst]. rewrite !times_plus, !times_minus. by_terms.
Qed.

(** T_k² + (1 − B²) U_(k−1)² = 1. *)
Lemma pell_identity v k : sum m v = 0 -> let (a, u) := pell v k in
  sum m a = 0 /\ sum m u = 0 /\ dot m a a + dot m u u - dot m (times B u) (times B u) = dot m v v.
Proof.
  intros Hv. induction k; cbn [pell].
  - rewrite times_minus. repeat split; [trivial | apply centred_plus; trivial | by_terms].
  - destruct (pell v k) as [a u]. destruct IHk as (Ha & Hu & <-).
    split; [| split]; try (repeat apply centred_plus; auto using B_keeps_centred; fail).
    rewrite times_plus.
    pose proof (self_adjoint B u a B_symmetric). pose proof (self_adjoint B u (times B u) B_symmetric).
    set (e := times B a) in *. set (p := times B u) in *. set (q := times B p) in *.
    transitivity (dot m a a + dot m u u + dot m p p + 2 * dot m p a - 2 * dot m u e - 2 * dot m u q); [by_terms | lra].
Qed.

Lemma T_within k v : sum m v = 0 -> - dot m v v <= dot m v (times (T_matrix B k) v) <= dot m v v.
Proof.
  intros Hv. fold (form k v v). rewrite pell_is_T. apply form_within.
  pose proof (pell_identity v k Hv) as H. destruct (pell v k) as [a u]. destruct H as (_ & Hu%B_contracts & H).
  cbn [fst]. lra.
Qed.
End Chebyshev.

Lemma blend_form (A A' A'' : matrix) p q v : (forall i j, A i j = p * A' i j + q * A'' i j) ->
  dot m v (times A v) = p * dot m v (times A' v) + q * dot m v (times A'' v).
Proof.
  intros HA. replace (times A v) with (p ⊙ times A' v ⊕ q ⊙ times A'' v); [by_terms |].
  extensionality i. unfold vplus, vscale, times, dot. termwise j Hj. rewrite HA. ring.
Qed.

(** All three matrices below have the form pA' + qI. *)
Lemma shifted (A A' : matrix) p q t : (forall i j, A i j = p * A' i j + q * identity i j) ->
  symmetric A' -> (forall i, (i < m)%nat -> sum m (A' i) = t) ->
  symmetric A /\ (forall i, (i < m)%nat -> sum m (A i) = p * t + q) /\
  forall v, dot m v (times A v) = p * dot m v (times A' v) + q * dot m v v.
Proof.
  intros HA Hsym Hrows. repeat split.
  - intros i j Hi Hj. rewrite !HA, (Hsym i j), identity_sym; trivial.
  - intros i Hi. rewrite <- (Rmult_1_r q), <- (identity_row m i Hi), <- (Hrows i Hi). termwise j Hj. apply HA.
  - intros v. rewrite <- dot_identity. apply blend_form, HA.
Qed.

Theorem chebyshev_averages lo hi : eigenvalues_within lo hi -> averaging_matrix (chebyshev lo hi).
Proof.
  intros [Hinterval Hspectrum]. unfold chebyshev. destruct (Req_EM_T lo hi) as [<- | Hwide].
  - set (A := fun i j => _).
    destruct (shifted A (W O) (/ (1 - lo)) (- lo / (1 - lo)) 1) as (Hsym & Hrows & Hform);
      [intros; unfold A; lra | apply W_symmetric | apply W_rows |].
    apply averaging_if_centred; trivial.
    + intros i Hi. rewrite Hrows by trivial. field. lra.
    + intros v Hv%Hspectrum. rewrite Hform. replace (dot m v (times (W O) v)) with (lo * dot m v v) by lra.
      pose proof (dot_nonneg m v). lra.
  - assert (Hwidth : 0 < hi - lo) by lra. cbv zeta.
    set (B := fun i j => (2 * W O i j - _) / _). set (t := (2 * 1 - _) / _). set (A := fun i j => _).
    assert (Ht : 1 <= t) by (replace t with (1 + 2 * (1 - hi) / (hi - lo)) by (unfold t; field; lra);
                             assert (0 <= 2 * (1 - hi) / (hi - lo)) by sign; lra).
    destruct (shifted B (W O) (2 / (hi - lo)) (- (lo + hi) / (hi - lo)) 1) as (Bsym & Brows & Bform);
      [intros; unfold B; lra | apply W_symmetric | apply W_rows |].
    replace (_ * 1 + _) with t in Brows by (unfold t; lra).
    assert (Bwithin : forall v, sum m v = 0 -> - dot m v v <= dot m v (times B v) <= dot m v v).
    { intros v [Hlo Hhi]%Hspectrum. rewrite Bform.
      scale Hlo by (2 / (hi - lo)). scale Hhi by (2 / (hi - lo)). split; [rearrange Hlo | rearrange Hhi]. }
    pose proof (T_number_large t r Ht) as Hlarge. set (top := T_number t r) in *.
    destruct (shifted A (T_matrix B r) (/ (1 + top)) (/ (1 + top)) top) as (Hsym & Hrows & Hform);
      [intros; unfold A; lra | apply T_symmetric, Bsym | apply T_rows, Brows |].
    apply averaging_if_centred; trivial.
    + intros i Hi. rewrite Hrows by trivial. field. lra.
    + intros v Hv. rewrite Hform. destruct (T_within B t Bsym Brows Bwithin r v Hv) as [Hlo Hhi].
      scale Hlo by (/ (1 + top)). split; [lra |].
      assert (Hsum : dot m v (times (T_matrix B r) v) <= top * dot m v v) by (pose proof (dot_nonneg m v); nra).
      scale Hsum by (/ (1 + top)). rearrange Hsum.
Qed.
End Averaging.
