(** A family of concrete models: two nodes on a line. Node j minimises (u − c ∓ ζ)²/2 + M|u|, and its
    noise is ±σ on the toss of its own coin. The link has a weight, and may fail half of the time. *)
From Samd Require Export Bounds.

Definition both_coins (F : bool * bool -> R) :=
  (F (true, true) + F (true, false) + F (false, true) + F (false, false)) / 4.

Definition coins : Probability.
Proof.
  refine {| outcome := bool * bool; integrable := fun _ => True; E := both_coins |}; unfold both_coins.
  1-3: intros; split; [trivial | lra].
  intros F G _ _ H. apply Rmult_le_compat_r; [lra |]. repeat apply Rplus_le_compat; apply H.
Defined.

Definition side (j : nat) := match j with O => 1 | _ => -1 end.
Definition toss (j : nat) (w : bool * bool) := if match j with O => fst w | _ => snd w end then 1 else -1.
Definition clamp reach u := Rmax (- reach) (Rmin reach u).

Lemma len_1 v : len 1 v = Rabs (v O).
Proof. unfold len, dot. cbn. rewrite Rplus_0_l. apply sqrt_Rsqr_abs. Qed.

Record Line := {
  on_interval : bool; reach : R;       (* X is [−reach, reach], or the whole line *)
  first : R; centre : R; least : R;    (* x(1), c and x∗ *)
  weight : R; failing : bool }.

Section Line.
Context {symbols : Symbols} (line : Line).

Definition within_reach u := on_interval line = true -> - reach line <= u <= reach line.
Definition objective u := ((u - centre line) ^ 2 + ζ ^ 2) / 2 + M * Rabs u.
Definition link l := match l with O => weight line | _ => if failing line then 0 else weight line end.

Definition line_model : Model := {|
  n := 1; X := fun u => within_reach (u O); bounded := on_interval line; norm := len 1; dual := len 1;
  f := fun j u => (u O - centre line - side j * ζ) ^ 2 / 2;
  grad_f := fun j u _ => u O - centre line - side j * ζ;
  h := fun _ u => M * Rabs (u O);
  subgrad_h := fun _ u _ => if Rle_dec 0 (u O) then M else - M;
  optimum := fun _ => least line; start := fun _ => first line; point := fun u => u;
  move := fun u v => if on_interval line then fun _ => clamp (reach line) (u O - v O) else u ⊖ v;
  V := fun u v => dot 1 (u ⊖ v) (u ⊖ v) / 2;
  patterns := 2; chance := fun _ => / 2; W := fun l i j => identity i j - link l * side i * side j;
  protocol := Plain;
  samples := coins; noise := fun j _ _ w _ => σ * toss j w |}.
#[local] Existing Instance line_model.

(** What is left to check of the numbers. *)
Record Fits : Prop := {
  fit_counts : m = 2%nat /\ b = 1%nat /\ (1 <= r)%nat;
  fit_constants : L = 1 /\ α = 1 /\ C = 1 /\ 0 <= M /\ 0 <= σ /\ 0 <= D /\ 0 <= ζ /\ 0 <= λ₂ < 1;
  fit_points : within_reach (first line) /\ within_reach (least line);
  fit_least : forall u, within_reach u -> objective (least line) <= objective u;
  fit_radius : forall u, (if on_interval line then - reach line <= u <= reach line else u = least line) ->
    (first line - u) ^ 2 / 2 <= D ^ 2;
  fit_gap : objective (first line) - objective (least line) <= gap₁;
  fit_weight : 0 <= weight line <= 1;
  fit_λ₂ : ((1 - 2 * link 0) ^ 2 + (1 - 2 * link 1) ^ 2) / 2 <= λ₂ ^ 2 }.
Hypothesis fits : Fits.

Lemma two : m = 2%nat.
Proof. apply fits. Qed.

Ltac compute_model :=
  cbn [n X bounded norm dual f grad_f h subgrad_h optimum start point move V patterns chance W samples noise line_model];
  rewrite ?len_1; unfold times, dot, mean, between, average, combine, vplus, vminus, vscale; rewrite ?two;
  cbn [sum side identity Nat.eqb INR].
Ltac each_node j := destruct j as [| [| j]]; [| | pose proof two; lia].

Lemma line_ψ u : ψ u = objective (u O).
Proof. unfold ψ, objective. compute_model. lra. Qed.

Lemma line_standing : Standing.
Proof.
  destruct fits as [(Hm & Hb & Hr) (HL & _ & _ & HM & Hσ & HD & Hζ & Hλ) [Hfirst Hleast] Hoptimal Hradius Hgap _ Hmixing].
  split; try (lia || lra || assumption).
  - unfold X_within_D, optimum_within_D. compute_model. unfold within_reach. destruct (on_interval line).
    + intros u Hu. specialize (Hradius (u O) (Hu eq_refl)). lra.
    + specialize (Hradius _ eq_refl). lra.
  - unfold gap. rewrite !line_ψ. exact Hgap.
  - intros t u v Ht Hu Hv Hbounded. specialize (Hu Hbounded). specialize (Hv Hbounded). compute_model. nra.
  - intros u Hu. rewrite !line_ψ. apply Hoptimal, Hu.
  - intros j y u _ _. compute_model. pose proof (pow2_ge_0 (u O - y O)). lra.
  - intros j y u _ _. compute_model. destruct (Rle_dec 0 (y O)); split_Rabs; nra.
  - intros j y u _ _. compute_model. rewrite HL. split_Rabs; lra.
  - intros j y _. compute_model. destruct (Rle_dec 0 (y O)); split_Rabs; lra.
  - intros j t y v _ _ _. split; [exact I |]. destruct j; cbn; unfold both_coins; cbn; lra.
  - intros l. cbn. lra.
  - cbn. lra.
  - intros l i j _ _. cbn [W line_model]. rewrite identity_sym. ring.
  - intros l i Hi. compute_model. each_node i; cbn [side identity Nat.eqb]; lra.
  - intros v. compute_model. intros Hv. replace (v 1%nat) with (- v O) by lra.
    scale Hmixing by (2 * v O ^ 2). lra.
Qed.

Lemma line_euclidean : Euclidean.
Proof.
  destruct fits as [(_ & Hb & _) (_ & Hα & HC & _) [Hfirst _] _ _ _ _ _]. unfold within_reach in Hfirst.
  split; trivial.
  - intros u v Hbounded. compute_model. rewrite Hbounded. specialize (Hfirst Hbounded).
    unfold clamp, Rmax, Rmin. repeat destruct Rle_dec; lra.
  - intros u v p. compute_model. unfold within_reach. destruct (on_interval line); [| lra].
    intros Hp. specialize (Hp eq_refl). unfold clamp, Rmax, Rmin. repeat destruct Rle_dec; nra.
  - intros j t y _ _ _. apply one_draw_integrable; [exact I |]. destruct j; cbn; unfold both_coins; cbn; lra.
  - intros j t y j' t' y' Hj Ht Hj' Ht' _ _ Hdiffer. split; [exact I |].
    replace t' with t in Hdiffer by lia.
    each_node j; each_node j'; try tauto; cbn; unfold both_coins; cbn; lra.
Qed.

Lemma line_weights : no_negative_weight.
Proof.
  pose proof (fit_weight fits). intros l i j Hi Hj.
  assert (0 <= link l <= 1) by (unfold link; destruct l, (failing line); lra).
  each_node i; each_node j; compute_model; lra.
Qed.

Lemma line_reliable : failing line = false -> reliable_links.
Proof. intros Hreliable [| l]; cbn; rewrite ?Hreliable; reflexivity. Qed.

Lemma line_same_data : ζ = 0 -> same_data.
Proof. intros Hζ. split; trivial. intros i j. compute_model. rewrite Hζ, !Rmult_0_r. auto. Qed.

Lemma line_heterogeneity : BOUNDED_HETEROGENEITY.
Proof. split; intros u _; unfold mean; rewrite two; cbn [sum]; rewrite !len_square; unfold g; compute_model; lra. Qed.

Lemma line_whole_space : on_interval line = false -> WHOLE_SPACE.
Proof. intros Hfree. repeat split; trivial; intros; cbn; unfold within_reach in *; rewrite ?Hfree; congruence. Qed.

(** The whole line is the p-norm set-up at p = 2. *)
Lemma line_dual_step : on_interval line = false -> DUAL_STEP.
Proof.
  intros Hfree. split; [apply (@euclidean_mirror _ _ line_standing line_euclidean) |].
  split; [| cbn; congruence]. split; [apply (line_whole_space Hfree) |].
  intros p q. destruct (fit_constants fits) as (_ & -> & _). cbn. lra.
Qed.
End Line.
