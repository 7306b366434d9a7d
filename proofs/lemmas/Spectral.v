(** The spectral bound: on the whole space, the run is stochastic descent preconditioned by A. *)
From Samd Require Export Spread Averaging.

Section Spectral.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.
Variable A : matrix.
Hypothesis averages : averaging_matrix A.

(** * The norm ‖Au‖_♯, divided by √m *)

Definition form (u v : nat -> vec) := inner u (mix A v) / m.
Definition sharp u := sqrt (form u u).

Lemma form_by_columns u v : form u v = sum n (fun k => dot m (column u k) (times A (column v k))) / m.
Proof. unfold form. rewrite inner_by_columns. reflexivity. Qed.

Lemma form_sym u v : form u v = form v u.
Proof.
  rewrite !form_by_columns. f_equal. apply sum_ext. intros.
  rewrite self_adjoint by apply averages. apply dot_sym.
Qed.

Lemma form_nonneg u : 0 <= form u u.
Proof. rewrite form_by_columns. apply div_nonneg; [| sign]. apply sum_nonneg. intros. apply averages. Qed.

Lemma sharp_square u : sharp u ^ 2 = form u u.
Proof. apply pow2_sqrt, form_nonneg. Qed.

Lemma form_linear w u c v p : (forall i, w i = u i ⊖ c ⊙ v i) -> form w p = form u p - c * form v p.
Proof. intros Hw. unfold form, inner. termwise i Hi. rewrite Hw. by_terms. Qed.

Lemma form_step u c v : let u' i := u i ⊖ c ⊙ v i in form u' u' = form u u - 2 * c * form u v + c ^ 2 * form v v.
Proof.
  intros u'. rewrite (form_linear u' u c v), !(form_sym _ u'), !(form_linear u' u c v), (form_sym v u) by trivial. ring.
Qed.

Lemma form_cauchy_schwarz u v : form u v <= sharp u * sharp v.
Proof. apply discriminant; try apply form_nonneg. intros t. rewrite <- form_step. apply form_nonneg. Qed.

(** A² ⪯ A, so this norm is at least the Euclidean one. *)
Lemma sharp_is_longer u : sum m (fun i => ‖mix A u i‖ ^ 2) <= m * sharp u ^ 2.
Proof.
  rewrite <- frobenius_square, frobenius_inner, inner_by_columns, sharp_square, form_by_columns.
  replace (m * _) with (sum n (fun k => dot m (column u k) (times A (column u k)))) by (field; sign).
  apply sum_le. intros k _. change (column (mix A u) k) with (times A (column u k)).
  destruct averages as (Hsym & _ & Hbetween). set (v := column u k).
  pose proof (Hbetween (v ⊖ times A v)) as Hrest. rewrite times_minus in Hrest.
  pose proof (Hbetween (times A v)). pose proof (self_adjoint A v (times A v) Hsym).
  set (p := times A v) in *. set (q := times A p) in *.
  assert (dot m (v ⊖ p) (p ⊖ q) = dot m v p - dot m v q - dot m p p + dot m p q) by by_terms.
  lra.
Qed.

(** * The noise *)

Lemma sharp_noise y ν : (forall j, X (y j)) -> 0 <= ν -> σ ^ 2 * trace A / (m * b) <= ν ^ 2 ->
  rms (one_draw samples) (fun w => sharp (z y w)) ν.
Proof.
  intros Hy Hν Htrace. split; trivial.
  assert (Hdiagonal : forall i, (i < m)%nat -> 0 <= A i i).
  { intros i Hi. rewrite <- (entry A i i Hi Hi). apply averages. }
  apply (E_le (E_scale (/ m) by_sign (noise_form y Hy A Hdiagonal))).
  - intros w. rewrite sharp_square, Rmult_comm. right. apply (f_equal (fun v => v / m)), sum_ext. intros i _.
    unfold mix. rewrite dot_sym, dot_combine. apply sum_ext. intros. rewrite dot_sym. reflexivity.
  - unfold trace in Htrace. rearrange Htrace.
Qed.

Lemma form_unbiased y u : (forall j, X (y j)) -> centred samples (fun w => form (z y w) u).
Proof.
  intros Hy. eapply centred_ext.
  - apply (centred_scale (/ m) (centred_sum m _ (fun i _ => noise_unbiased y Hy (A i) (u i)))).
  - intros w. rewrite form_sym, Rmult_comm. apply (f_equal (fun v => v / m)), sum_ext. intros. apply dot_sym.
Qed.

(** * One update *)

Hypothesis unconstrained : whole_space.
Hypothesis same : same_data.
Hypothesis step : short_step.
Variable β : nat -> R.
Hypothesis β_momentum : momentum β.

Let anywhere u : X u := proj1 unconstrained u.
Let alg := samd β (fun _ => A).
Let observed t (d : draw) st j := g j (md (β t) st j) ⊕ z (md (β t) st) (snd d) j.

Lemma iterates_move t d st i : x (alg t d st) i = x st i ⊖ β t * γ ⊙ mix A (observed t d st) i.
Proof. rewrite !x_is_θ. apply unconstrained. Qed.

(** x − x* stays in the range of A: it is Au. *)
Definition represents st u := forall i, (i < m)%nat -> x st i ⊖ optimum = mix A u i.

Fixpoint preimage k : draws draw k -> nat -> vec :=
  match k with
  | O => fun _ _ => start ⊖ optimum
  | S k => fun ds j => preimage k (fst ds) j ⊖ β (S k) * γ ⊙ observed (S k) (snd ds) (after alg k (fst ds)) j
  end.

Lemma still_represents t d st u : represents st u ->
  represents (alg t d st) (fun j => u j ⊖ β t * γ ⊙ observed t d st j).
Proof.
  intros Hu i Hi. rewrite iterates_move. generalize (observed t d st) (β t * γ). intros v c.
  transitivity (x st i ⊖ optimum ⊖ c ⊙ mix A v i); [same_vector |].
  rewrite (Hu i Hi). extensionality k. coordinates. by_terms.
Qed.

Lemma preimage_represents k ds : represents (after alg k ds) (preimage k ds).
Proof.
  induction k; [| apply still_represents, IHk]. intros i Hi.
  rewrite x_is_θ. symmetry. apply combine_const, averages, Hi.
Qed.

(** Inequality (1) at one node, with its own tangent for a model. *)
Lemma node_model j y t p w : 0 <= t <= 1 ->
  gap (between t p w) <= t * ⟨g j y, p ⊖ optimum⟩ + (1 - t) * gap w + shortfall (‖between t p w ⊖ y‖).
Proof.
  intros Ht. pose proof (tangent_close j y (between t p w) (anywhere _) (anywhere _)) as Hclose.
  pose proof (tangent_below j y w (anywhere _) (anywhere _)) as Hat_w. scale Hat_w by (1 - t).
  pose proof (tangent_below j y optimum (anywhere _) (anywhere _)) as Hat_optimum. scale Hat_optimum by t.
  assert (⟨g j y, between t p w ⊖ y⟩
          = t * ⟨g j y, p ⊖ optimum⟩ + t * ⟨g j y, optimum ⊖ y⟩ + (1 - t) * ⟨g j y, w ⊖ y⟩) by by_terms.
  unfold tangent, gap in *. rewrite norm_is_len in Hclose. rewrite !ψ_same_data in * by trivial. lra.
Qed.

Lemma spectral_update t d st u : 1 <= β t -> represents st u ->
  let u' j := u j ⊖ β t * γ ⊙ observed t d st j in let noise := z (md (β t) st) (snd d) in
  β t ^ 2 * mean_gap (ag (alg t d st)) + form u' u' / 2 / γ
  <= β t * (β t - 1) * mean_gap (ag st) + form u u / 2 / γ
     + β t ^ 2 * update_error (sharp noise) 0 + β t * - form noise u.
Proof.
  intros Hβ Hu u' noise. pose proof (proj1 step) as Hγ.
  pose proof (still_represents t d st u Hu : represents _ u') as Hu'.
  set (y := md (β t) st) in *. set (v := observed t d st) in *. set (st' := alg t d st) in *.
  set (gradients j := g j (y j)).
  assert (Hv : 0 <= sharp v) by apply sqrt_pos.
  apply (from_1_and_2 step _ (γ * sharp v) _ _ _ (form gradients u')); trivial.
  - assert (Hlengths : mean m (fun i => shortfall (‖ag st' i ⊖ y i‖)) <= shortfall (γ * sharp v + 0)).
    { apply mean_shortfall; [sign |]. pose proof (sharp_is_longer v) as Hlonger. scale Hlonger by (γ ^ 2).
      eapply Rle_trans; [| eapply Rle_trans; [exact Hlonger | lra]]. termwise i Hi.
      rewrite (norm_sym (len n)), (norm_scaled (len n) _ γ (mix A v i)); [lra | lra |].
      change (ag st' i) with (between (/ β t) (x st' i) (ag st i)).
      unfold st'. rewrite iterates_move. fold v. unfold y, md. same_vector. }
    eapply Rle_trans; [| apply Rplus_le_compat_l, Hlengths].
    unfold mean_gap, form, inner, mean. termwise i Hi. rewrite <- (Hu' i Hi).
    pose proof (node_model i (y i) _ (x st' i) (ag st i) (inverse_in_unit _ Hβ)) as Hmodel.
    change (between _ _ _) with (ag st' i) in Hmodel. scale Hmodel by (/ m). unfold gradients. lra.
  - rewrite (form_linear gradients v 1 noise) by (intros; unfold gradients, v, observed, noise; fold y; same_vector).
    rewrite (form_step u (β t * γ) v : form u' u' = _).
    rewrite !(form_sym _ u'), !(form_linear u' u (β t * γ) v), (form_sym u noise), α_is_1 by trivial.
    pose proof (form_cauchy_schwarz v noise) as Hnoise. scale Hnoise by ((β t * γ) ^ 2).
    rewrite <- (sharp_square v). lra.
Qed.

(** Inequality (3), for the mean over nodes. *)
Lemma spectral_progress ν : optimum_within_D -> 0 <= ν -> σ ^ 2 * trace A / (m * b) <= ν ^ 2 ->
  progress alg β (fun st => mean_gap (ag st)) (update_error ν 0) 0.
Proof.
  intros Hstart Hν Htrace.
  exists (fun k ds => form (preimage k ds) (preimage k ds) / 2), (fun _ _ => update_error ν 0).
  split; [| split].
  - eapply Rle_trans; [| exact Hstart]. rewrite V_is_half_square. right. f_equal.
    rewrite <- (mean_const m ⟨_, _⟩ some_nodes). apply (f_equal (fun v => v / m)), sum_ext. intros i Hi.
    unfold mix. cbn [preimage]. rewrite combine_const by apply averages, Hi. reflexivity.
  - intros k ds. pose proof (form_nonneg (preimage k ds)). lra.
  - intros k _. split; [apply E_const |]. intros past. apply whatever_the_links. intros l.
    cbn [after preimage fst snd]. set (st := after alg k past). set (u := preimage k past).
    set (y := md (β (S k)) st).
    pose proof (error_given_spread step 0 (Rle_refl 0) (sharp_noise y ν (fun _ => anywhere _) Hν Htrace)) as Herror.
    apply (E_scale (β (S k) ^ 2)) in Herror; [| sign].
    pose proof (centred_bound (centred_scale (- β (S k)) (form_unbiased y u (fun _ => anywhere _)))) as Hcross.
    apply (E_le (E_shift (β (S k) * (β (S k) - 1) * mean_gap (ag st) + form u u / 2 / γ) (E_plus Herror Hcross))); [| lra].
    intros w. eapply Rle_trans; [apply (spectral_update (S k) (l, w) st u (β_momentum k) (preimage_represents k past)) |].
    cbn [snd]. fold y. lra.
Qed.
End Spectral.

Section Summed.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.
Hypothesis step : short_step.
Hypothesis some_updates : (1 <= updates)%nat.
Variables (A : links -> matrix) (e : R).

Lemma plain_mean_gaps : progress (samd plain A) plain (fun st => mean_gap (ag st)) e 0 ->
  averages_within (samd plain A) mean_gap_within (plain_sum e).
Proof.
  intros Hprogress. apply mean_average; trivial; [intros; apply after_feasible, plain_momentum |].
  apply (E_le (sum_plain (proj1 step) some_updates _ _ _ _ Hprogress)); [| lra]. intros ds.
  apply Rmult_le_compat_r; [apply inv_nonneg, count_pos, some_updates |].
  apply total_le. intros. rewrite plain_ag. lra.
Qed.

Lemma accelerated_mean_gaps : progress (samd accelerated A) accelerated (fun st => mean_gap (ag st)) e 0 ->
  mean_gap_within (aggregate (samd accelerated A)) (accelerated_sum e).
Proof.
  intros Hprogress. apply (sum_accelerated (proj1 step) some_updates) in Hprogress; [| lra |].
  - apply (E_weaken Hprogress). lra.
  - intros k ds. apply div_nonneg; [| sign]. apply sum_nonneg. intros.
    apply gap_nonneg, after_feasible, accelerated_momentum.
Qed.
End Summed.
