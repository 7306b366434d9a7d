(** Convexity and smoothness: the affine model of ψ, and inequality (1). *)
From Samd Require Export Projection.

Section Objective.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.

Definition own j u := f j u + h j u.
Definition blend (a : nat -> R) u := sum m (fun j => a j * own j u).

Lemma ψ_is_blend u : ψ u = blend (fun _ => / m) u.
Proof. unfold ψ, blend, own. by_terms. Qed.

Lemma ψ_same_data j u : same_data -> own j u = ψ u.
Proof.
  intros [_ Hsame]. rewrite <- (mean_const m (own j u) some_nodes). unfold ψ, own.
  f_equal. extensionality k. destruct (Hsame j k) as (-> & -> & _). reflexivity.
Qed.

Lemma blend_same_data a u : same_data -> sum m a = 1 -> blend a u = ψ u.
Proof.
  intros Hsame Ha. rewrite <- (weighted_const m a (ψ u) Ha).
  apply sum_ext. intros. rewrite ψ_same_data; trivial.
Qed.

Lemma gap_nonneg u : X u -> 0 <= gap u.
Proof. intros Hu%optimal. unfold gap. lra. Qed.

(** * Calculus by halving *)

(** Suppose that F(u) − F(y) exceeds a bound by at most some excess, and that cutting a segment in
    two keeps the bound and halves the excess. Then there is no excess at all. *)
Lemma halving (F : vec -> R) (bound excess : vec -> vec -> R) :
  (forall y u, X y -> X u -> F u - F y <= bound y u + excess y u) ->
  (forall y u, X y -> X u -> let p := between (/ 2) u y in
     bound y p + bound p u <= bound y u /\ excess y p + excess p u <= excess y u / 2) ->
  forall y u, X y -> X u -> F u - F y <= bound y u.
Proof.
  intros Hexcess Hhalves.
  assert (Hhalved : forall t y u, X y -> X u -> F u - F y <= bound y u + excess y u * (/ 2) ^ t).
  { induction t; intros y u Hy Hu; [specialize (Hexcess y u Hy Hu); lra |].
    destruct (Hhalves y u Hy Hu) as [Hkept Hless]. scale Hless by ((/ 2) ^ t).
    assert (Hp : X (between (/ 2) u y)) by (apply X_convex; trivial; lra).
    pose proof (IHt _ _ Hy Hp) as Hfirst.
    pose proof (IHt _ _ Hp Hu) as Hsecond.
    change ((/ 2) ^ S t) with (/ 2 * (/ 2) ^ t). lra. }
  intros y u Hy Hu. apply (le_by_halving _ _ (excess y u)). auto.
Qed.

Lemma gradient_drift j y u v : X y -> X u -> ⟨grad_f j u ⊖ grad_f j y, v⟩ <= L * norm (u ⊖ y) * norm v.
Proof.
  intros Hy Hu. eapply Rle_trans; [apply hölder |].
  apply Rmult_le_compat_r; [sign | apply f_smooth; trivial].
Qed.

Lemma descent j y u : X y -> X u -> f j u - f j y <= ⟨grad_f j y, u ⊖ y⟩ + L / 2 * norm (u ⊖ y) ^ 2.
Proof.
  revert y u.
  apply (halving (f j) (fun y u => ⟨grad_f j y, u ⊖ y⟩ + L / 2 * norm (u ⊖ y) ^ 2)
                       (fun y u => L / 2 * norm (u ⊖ y) ^ 2)).
  - intros y u Hy Hu.
    pose proof (f_convex j u y Hu Hy).
    pose proof (gradient_drift j y u (u ⊖ y) Hy Hu).
    assert (⟨grad_f j u ⊖ grad_f j y, u ⊖ y⟩ = - ⟨grad_f j u, y ⊖ u⟩ - ⟨grad_f j y, u ⊖ y⟩) by by_terms.
    lra.
  - intros y u Hy Hu p.
    assert (Hp : X p) by (apply X_convex; trivial; lra).
    pose proof (gradient_drift j y p (u ⊖ p) Hy Hp) as Hdrift.
    assert (⟨grad_f j y, p ⊖ y⟩ + ⟨grad_f j p, u ⊖ p⟩
            = ⟨grad_f j y, u ⊖ y⟩ + ⟨grad_f j p ⊖ grad_f j y, u ⊖ p⟩) by by_terms.
    rewrite (norm_scaled norm (p ⊖ y) (/ 2) (u ⊖ y)), (norm_scaled norm (u ⊖ p) (/ 2) (u ⊖ y)) in *
      by (lra || (unfold p; same_vector)).
    lra.
Qed.

Lemma subgradient_bound j y v : X y -> ⟨subgrad_h j y, v⟩ <= M * norm v.
Proof.
  intros Hy. eapply Rle_trans; [apply hölder |].
  apply Rmult_le_compat_r; [sign | apply h_bounded; trivial].
Qed.

Lemma h_lipschitz j y u : X y -> X u -> h j u - h j y <= M * norm (u ⊖ y).
Proof.
  intros Hy Hu. pose proof (h_convex j u y Hu Hy). pose proof (subgradient_bound j u (u ⊖ y) Hu).
  assert (⟨subgrad_h j u, u ⊖ y⟩ = - ⟨subgrad_h j u, y ⊖ u⟩) by by_terms. lra.
Qed.

(** * Inequality (1) *)

Definition tangent j y u := own j y + ⟨g j y, u ⊖ y⟩.

Lemma tangent_parts j y u :
  tangent j y u = f j y + ⟨grad_f j y, u ⊖ y⟩ + (h j y + ⟨subgrad_h j y, u ⊖ y⟩).
Proof.
  assert (⟨g j y, u ⊖ y⟩ = ⟨grad_f j y, u ⊖ y⟩ + ⟨subgrad_h j y, u ⊖ y⟩) by (unfold g; by_terms).
  unfold tangent, own. lra.
Qed.

Lemma tangent_below j y u : X y -> X u -> tangent j y u <= own j u.
Proof.
  intros Hy Hu. pose proof (f_convex j y u Hy Hu). pose proof (h_convex j y u Hy Hu).
  rewrite tangent_parts. unfold own. lra.
Qed.

(** How far ψ can lie above a tangent, at the distance t. *)
Definition shortfall t := L * t ^ 2 / 2 + 2 * M * t.

Lemma shortfall_increasing t t' : 0 <= t <= t' -> shortfall t <= shortfall t'.
Proof.
  intros [Ht Ht']. pose proof (square_le t t' Ht Ht') as Hsquare.
  scale Hsquare by L. scale Ht' by M. unfold shortfall. lra.
Qed.

Lemma shortfall_mean {T} {U : upper T} {expectation : Expectation U} {F a} :
  rms U F a -> U (fun t => shortfall (F t)) (shortfall a).
Proof.
  intros H. unfold shortfall.
  apply (E_le (E_plus (E_scale (L / 2) by_sign (proj2 H)) (E_scale (2 * M) by_sign (mean_le_rms H))));
    intros; lra.
Qed.

Lemma tangent_close j y u : X y -> X u -> own j u <= tangent j y u + shortfall (norm (u ⊖ y)).
Proof.
  intros Hy Hu. pose proof (descent j y u Hy Hu). pose proof (h_lipschitz j y u Hy Hu).
  pose proof (subgradient_bound j y (y ⊖ u) Hy) as Hback. rewrite (norm_sym norm) in Hback.
  assert (⟨subgrad_h j y, y ⊖ u⟩ = - ⟨subgrad_h j y, u ⊖ y⟩) by by_terms.
  rewrite tangent_parts. unfold own, shortfall. lra.
Qed.

(** The affine model, from the tangents at the points y. *)
Definition ℓ (a : nat -> R) (y : nat -> vec) u := sum m (fun j => a j * tangent j (y j) u).

Lemma ℓ_slope a y u v : ℓ a y u = ℓ a y v + ⟨combine m a (fun j => g j (y j)), u ⊖ v⟩.
Proof.
  rewrite dot_combine. unfold ℓ, tangent. termwise j Hj.
  replace ⟨g j (y j), u ⊖ y j⟩ with (⟨g j (y j), v ⊖ y j⟩ + ⟨g j (y j), u ⊖ v⟩) by by_terms. ring.
Qed.

Lemma ℓ_between a y t u v : ℓ a y (between t u v) = t * ℓ a y u + (1 - t) * ℓ a y v.
Proof.
  rewrite (ℓ_slope a y (between t u v) v), (ℓ_slope a y u v). set (slope := combine _ _ _).
  replace ⟨slope, between t u v ⊖ v⟩ with (t * ⟨slope, u ⊖ v⟩) by by_terms. ring.
Qed.

Lemma ℓ_below a y u : weights m a -> (forall j, X (y j)) -> X u -> ℓ a y u <= blend a u.
Proof.
  intros [Ha _] Hy Hu. apply sum_le. intros j Hj.
  apply Rmult_le_compat_l; [auto | apply tangent_below; trivial].
Qed.

Lemma ℓ_close a y u t : weights m a -> (forall j, X (y j)) -> X u ->
  (forall j, (j < m)%nat -> norm (u ⊖ y j) <= t) -> blend a u <= ℓ a y u + shortfall t.
Proof.
  intros Ha Hy Hu Ht. apply (weighted_le m a _ _ _ Ha). intros j Hj.
  eapply Rle_trans; [apply (tangent_close j (y j) u); trivial |].
  apply Rplus_le_compat_l, shortfall_increasing. split; [sign | auto].
Qed.

(** * Means of points *)

Lemma gap_convex t u v : 0 <= t <= 1 -> X u -> X v -> gap (between t u v) <= t * gap u + (1 - t) * gap v.
Proof.
  intros Ht Hu Hv. pose proof (X_convex t u v Ht Hu Hv) as Hp. set (p := between t u v) in *.
  pose proof (equal_weights m some_nodes) as Ha.
  assert (Htouch : blend (fun _ => / m) p <= ℓ (fun _ => / m) (fun _ => p) p + shortfall 0).
  { apply ℓ_close; trivial. intros. right. apply (norm_self norm). }
  unfold p at 3 in Htouch. rewrite ℓ_between in Htouch.
  pose proof (ℓ_below _ (fun _ => p) u Ha (fun _ => Hp) Hu) as Hat_u. scale Hat_u by t.
  pose proof (ℓ_below _ (fun _ => p) v Ha (fun _ => Hp) Hv) as Hat_v. scale Hat_v by (1 - t).
  unfold gap, shortfall in *. rewrite !ψ_is_blend. lra.
Qed.

(** [is_mean k points gaps]: these are the sums of k points of X and of their gaps. *)
Inductive is_mean : nat -> vec -> R -> Prop :=
  | one_point u points gaps : X u -> (forall t, points t = u t) -> gaps = gap u -> is_mean 1 points gaps
  | one_more k points gaps u : is_mean k points gaps -> X u -> is_mean (S k) (points ⊕ u) (gaps + gap u).

Lemma jensen k points gaps : is_mean k points gaps ->
  0 < k /\ X (fun t => points t / k) /\ gap (fun t => points t / k) <= gaps / k.
Proof.
  induction 1 as [u points gaps Hu Hpoints -> | k points gaps u _ (Hk & Hin & Hgap) Hu].
  - replace (fun t => points t / 1%nat) with u by (extensionality t; rewrite Hpoints; simpl; field).
    simpl. repeat split; trivial; lra.
  - rewrite S_INR. pose proof (inverse_in_unit (k + 1) ltac:(lra)) as Ht.
    replace (fun t => (points ⊕ u) t / (k + 1)) with (between (/ (k + 1)) u (fun t => points t / k))
      by same_vector.
    split; [lra | split; [apply X_convex; trivial |]].
    eapply Rle_trans; [apply gap_convex; trivial |].
    scale Hgap by (1 - / (k + 1)). rearrange Hgap.
Qed.

Lemma average_in_X v : (forall j, X (v j)) -> X (average m v).
Proof.
  intros Hv.
  assert (Hmean : forall k, (1 <= k)%nat -> is_mean k (fun t => sum k (fun j => v j t)) (sum k (fun j => gap (v j)))).
  { induction 1 as [| k _ IH]; [apply (one_point (v O)); trivial; intros; simpl; ring |].
    apply (one_more k _ _ (v k) IH (Hv k)). }
  destruct (jensen _ _ _ (Hmean m some_nodes)) as (_ & Hin & _).
  replace (average m v) with (fun t => sum m (fun j => v j t) / m); [exact Hin |].
  extensionality t. coordinates. by_terms.
Qed.
End Objective.
