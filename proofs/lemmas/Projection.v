(** The Euclidean prox mapping: it contracts, and it is a mirror map with α = C = 1. *)
From Samd Require Export Noise.

Section Projection.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.

Lemma projection_contracts u v u' v' : ‖move u v ⊖ move u' v'‖ <= ‖(u ⊖ v) ⊖ (u' ⊖ v')‖.
Proof.
  pose proof (projection_nearest u v _ (projection_in_X u' v')) as Hfirst.
  pose proof (projection_nearest u' v' _ (projection_in_X u v)) as Hsecond.
  set (p := move u v) in *. set (p' := move u' v') in *.
  apply sqrt_le_1_alt. set (d := u ⊖ v ⊖ (u' ⊖ v')).
  assert (⟨d, d⟩ = ⟨p ⊖ p', p ⊖ p'⟩ + ⟨d ⊖ (p ⊖ p'), d ⊖ (p ⊖ p')⟩
                   - 2 * ⟨u ⊖ v ⊖ p, p' ⊖ p⟩ - 2 * ⟨u' ⊖ v' ⊖ p', p ⊖ p'⟩) by (unfold d; by_terms).
  pose proof (dot_nonneg n (d ⊖ (p ⊖ p'))). lra.
Qed.

Lemma prox_lipschitz u v u' v' : ‖move u v ⊖ move u' v'‖ <= ‖u ⊖ u'‖ + ‖v ⊖ v'‖.
Proof.
  eapply Rle_trans; [apply projection_contracts |].
  replace (u ⊖ v ⊖ (u' ⊖ v')) with (u ⊖ u' ⊖ (v ⊖ v')) by same_vector. apply (norm_minus (len n)).
Qed.

Lemma projection_three_point p v u : X u ->
  ⟨v, move p v ⊖ u⟩ <= V p u - V (move p v) u - ‖move p v ⊖ p‖ ^ 2 / 2.
Proof.
  intros Hu. pose proof (projection_nearest p v u Hu) as Hnearest.
  rewrite !V_is_half_square, len_square. set (p' := move p v) in *.
  apply (rearranged _ _ _ _ Hnearest). by_terms.
Qed.

#[export] Instance euclidean_mirror : Mirror.
Proof.
  split; [| | | | | | | intros y j Hy Hj |]; intros;
    rewrite ?norm_is_len, ?dual_is_len, ?α_is_1, ?C_is_1, ?point_is_θ, ?Rmult_1_l.
  - apply len_seminorm.
  - apply len_seminorm.
  - apply cauchy_schwarz.
  - lra.
  - rewrite V_is_half_square. sign.
  - apply projection_in_X.
  - pose proof (projection_three_point p v u ltac:(assumption)). lra.
  - apply (E_below (batch_noise y Hy j Hj)). intros. rewrite len_square. right. reflexivity.
  - apply mean_noise; assumption.
Qed.

(** Any two points of X lie within √2 D of x(1). *)
Lemma diameter u v : X_within_D -> X u -> X v -> ‖u ⊖ v‖ <= sqrt 8 * D.
Proof.
  intros Hbounded Hu Hv. apply le_of_squares; [sign |].
  rewrite len_square, Rpow_mult_distr, pow2_sqrt by lra.
  apply Hbounded in Hu, Hv. rewrite V_is_half_square in Hu, Hv.
  set (far := start ⊖ u ⊕ (start ⊖ v)).
  assert (⟨u ⊖ v, u ⊖ v⟩ + ⟨far, far⟩ = 2 * ⟨start ⊖ u, start ⊖ u⟩ + 2 * ⟨start ⊖ v, start ⊖ v⟩)
    by (unfold far; by_terms).
  pose proof (dot_nonneg n far). lra.
Qed.
End Projection.
