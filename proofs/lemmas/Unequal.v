(** Nodes whose data differ. Node i descends on the blend Σ_j A_ij ψ_j, which is not quite ψ. *)
From Coq Require Import Classical_Prop.
From Samd Require Export Gap.

Section Blends.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.
Hypothesis data : within_ζ g.

Lemma subgradients_cancel c y v : sum m c = 0 -> X y ->
  sum m (fun j => c j * ⟨g j y, v⟩) <= len m c * (sqrt m * ζ) * ‖v‖.
Proof.
  intros Hc Hy. set (mean_slope := average m (fun j => g j y)).
  replace (sum m (fun j => c j * ⟨g j y, v⟩))
    with (⟨combine m c (deviation (fun j => g j y)), v⟩ + sum m c * ⟨mean_slope, v⟩).
  - rewrite Hc, Rmult_0_l, Rplus_0_r.
    eapply Rle_trans; [apply cauchy_schwarz |]. apply Rmult_le_compat_r; [sign |].
    eapply Rle_trans; [apply (norm_combine_len (len n)) |].
    apply Rmult_le_compat_l; [sign | apply (gradients_differ g y data Hy)].
  - rewrite dot_combine, (Rmult_comm (sum m c)). termwise j Hj.
    unfold deviation. fold mean_slope. by_terms.
Qed.

(** For coefficients c that sum to 0, Σ_j c_j ψ_j has the Lipschitz constant ‖c‖ √m ζ.
    Each ψ_j lies between its tangents at the two ends, so it need not be smooth. *)
Lemma blend_lipschitz c y u : sum m c = 0 -> X y -> X u ->
  blend c u - blend c y <= len m c * (sqrt m * ζ) * ‖u ⊖ y‖.
Proof.
  intros Hc. revert y u. set (K := len m c * (sqrt m * ζ)).
  set (turn j y u := ⟨g j u ⊖ g j y, u ⊖ y⟩).
  apply (halving (blend c) (fun y u => K * ‖u ⊖ y‖) (fun y u => sum m (fun j => Rabs (c j) * turn j y u))).
  - intros y u Hy Hu.
    eapply Rle_trans; [| apply Rplus_le_compat_r, (subgradients_cancel c y (u ⊖ y) Hc Hy)].
    unfold blend. termwise j Hj.
    pose proof (tangent_below j y u Hy Hu) as Hfrom_y.
    pose proof (tangent_below j u y Hu Hy) as Hfrom_u.
    assert (turn j y u = - ⟨g j u, y ⊖ u⟩ - ⟨g j y, u ⊖ y⟩) by (unfold turn; by_terms).
    unfold tangent in *. split_Rabs; nra.
  - intros y u _ _ p. split.
    + rewrite (norm_scaled (len n) (p ⊖ y) (/ 2) (u ⊖ y)), (norm_scaled (len n) (u ⊖ p) (/ 2) (u ⊖ y))
        by (lra || (unfold p; same_vector)).
      lra.
    + termwise j Hj. right. unfold turn. generalize (g j p). intros slope. unfold p. by_terms.
Qed.
End Blends.

Section Unequal.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.
Hypothesis step : short_step.
Hypothesis bounded : X_within_D.
Hypothesis weights_nonneg : no_negative_weight.
Hypothesis data : within_ζ g.

Definition unequal_bias := sqrt (8 * (m - 1)) * D * μ * ζ.

(** The most that d = blend − ψ can change over X. *)
Let change_of_d l i := sqrt m * ζ * (sqrt 8 * D) * len m (offset (rounds r l) i).

Lemma change_of_d_mean i : (i < m)%nat -> E_links (fun l => change_of_d l i) unequal_bias.
Proof.
  intros Hi. apply (E_weaken (E_scale (sqrt m * ζ * (sqrt 8 * D)) by_sign (mean_le_rms (offset_rms i Hi)))).
  unfold unequal_bias. rewrite sqrt_mult by sign. right. field. sign.
Qed.

Lemma d_changes l i y u : (i < m)%nat -> X y -> X u -> let d v := blend (rounds r l i) v - ψ v in
  d u - d y <= sqrt m * ζ * len m (offset (rounds r l) i) * ‖u ⊖ y‖.
Proof.
  intros Hi Hy Hu d.
  eapply Rle_trans; [| eapply Rle_trans; [apply (blend_lipschitz data _ y u (offset_sum l i Hi) Hy Hu) | lra]].
  unfold d. rewrite !ψ_is_blend. unfold blend, offset. right. by_terms.
Qed.

Lemma gap_stands_for_blend l i : (i < m)%nat -> stands_for gap (rounds r l i) optimum (change_of_d l i).
Proof.
  intros Hi β p w Hβ Hp Hw w'.
  assert (Hw' : X w') by (apply X_convex; trivial; apply inverse_in_unit, Hβ).
  pose proof (d_changes l i w' optimum Hi Hw' optimum_in_X) as Hto_optimum.
  pose proof (d_changes l i w' w Hi Hw' Hw) as Hto_w.
  assert (Hshort : ‖w ⊖ p‖ = β * ‖w ⊖ w'‖) by (apply (norm_scaled (len n)); [lra | unfold w'; same_vector]).
  pose proof (diameter w p bounded Hw Hp) as Hwide. rewrite Hshort in Hwide.
  pose proof (diameter optimum w' bounded optimum_in_X Hw') as Hfar.
  cbv zeta beta in Hto_optimum, Hto_w. scale Hto_optimum by β. scale Hto_w by (β * (β - 1)).
  scale Hfar by (β * (sqrt m * ζ * len m (offset (rounds r l) i))).
  scale Hwide by ((β - 1) * (sqrt m * ζ * len m (offset (rounds r l) i))).
  unfold gap, change_of_d. lra.
Qed.

Theorem unequal_progress β ν Q : momentum β ->
  (forall i, (i < m)%nat -> noise_within i ν) -> spread_up_to β updates Q ->
  all_progress β (update_error ν Q) unequal_bias.
Proof.
  intros Hβ Hnoise Hspread i Hi.
  apply (node_progress step β i optimum gap (fun l => change_of_d l i)); auto using optimum_in_X.
  - intros l. apply rounds_weights; trivial.
  - intros l. apply gap_stands_for_blend, Hi.
  - apply change_of_d_mean, Hi.
Qed.

(** * AD-SAMD on reliable links pays the bias once *)

(** AD-SAMD's sum needs an excess that is not negative, so it must compare with the blend's own
    minimum, and not with its value at x*. *)
Lemma nearly_least (F : vec -> R) floor η : 0 < η -> (forall u, X u -> floor <= F u) ->
  exists p, X p /\ forall u, X u -> F p <= F u + η.
Proof.
  intros Hη Hfloor.
  destruct (completeness (fun v => exists u, X u /\ v = - F u)) as (top & Hupper & Hleast).
  - exists (- floor). intros v (u & Hu%Hfloor & ->). lra.
  - exists (- F optimum), optimum. auto using optimum_in_X.
  - apply NNPP. intros Hnone. enough (top <= top - η) by lra.
    apply Hleast. intros v (p & Hp & ->). apply Rnot_lt_le. intros Hnear.
    apply Hnone. exists p. split; trivial. intros u Hu.
    specialize (Hupper (- F u) (ex_intro _ u (conj Hu eq_refl))). lra.
Qed.

Fixpoint first_links k : draws nat k := match k with O => tt | S k => (first_links k, O) end.

Theorem reliable_unequal_gap ν Q : reliable_links -> (1 <= updates)%nat ->
  (forall i, (i < m)%nat -> noise_within i ν) -> spread_up_to accelerated updates Q ->
  every_gap_within (aggregate (samd accelerated (rounds r))) (accelerated_sum (update_error ν Q) + unequal_bias).
Proof.
  intros Hreliable HS Hnoise Hspread i Hi. set (l := first_links r). set (a := rounds r l i).
  assert (Hto_ψ : forall u, X u -> gap u <= blend a u - blend a optimum + unequal_bias).
  { intros u Hu. pose proof (d_changes l i u optimum Hi Hu optimum_in_X) as Hd. cbv zeta beta in Hd.
    pose proof (diameter optimum u bounded optimum_in_X Hu) as Hfar.
    scale Hfar by (sqrt m * ζ * len m (offset (rounds r l) i)).
    pose proof (surely (fun A => _ * len m (offset A i)) _ l Hreliable (change_of_d_mean i Hi)) as Hbias.
    unfold gap, a. cbv beta in Hbias. lra. }
  apply (E_by_limit _ _ 2); [lra |]. intros η [Hη _].
  destruct (nearly_least (blend a) (blend a optimum - unequal_bias) η Hη) as (p & Hp & Hleast).
  { intros u Hu. pose proof (gap_nonneg u Hu). specialize (Hto_ψ u Hu). lra. }
  set (excess u := blend a u - blend a p + η).
  assert (Hfeasible : forall k ds, X (ag (after (samd accelerated (rounds r)) k ds) i))
    by (intros; apply after_feasible, accelerated_momentum).
  assert (Hprogress : progress (samd accelerated (rounds r)) accelerated (fun st => excess (ag st i)) (update_error ν Q) η).
  { apply (node_progress step _ i p excess (fun _ => η)); auto using accelerated_momentum.
    - intros l'. apply rounds_weights; trivial.
    - intros l' β u w Hβ _ _ w'. rewrite (rounds_reliable r l' l Hreliable). fold a. unfold excess. nra.
    - apply E_const. }
  apply (sum_accelerated (proj1 step) HS) in Hprogress;
    [| lra | intros k ds; specialize (Hleast _ (Hfeasible k ds)); unfold excess; lra].
  apply (E_le (E_shift unequal_bias Hprogress)); [| lra].
  intros ds. specialize (Hto_ψ _ (Hfeasible updates ds)). specialize (Hleast _ optimum_in_X).
  unfold aggregate, excess. lra.
Qed.
End Unequal.
