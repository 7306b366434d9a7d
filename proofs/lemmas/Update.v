(** One update: inequalities (2) and (3), in any mirror map. *)
From Samd Require Export Summing.

Section Update.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.
Hypothesis step : short_step.

(** The manual's e, where the noise is ν and the spread is a. *)
Definition update_error ν a := γ * (ν + 2 * M + L * a) ^ 2 / (2 * (α - γ * L)) + shortfall a.

Lemma update_error_mean {T} {U : upper T} {expectation : Expectation U} {N A ν a} :
  rms U N ν -> rms U A a -> U (fun t => update_error (N t) (A t)) (update_error ν a).
Proof.
  intros HN HA. destruct step as [Hγ Hshort].
  pose proof (minkowski (rms_shift (2 * M) by_sign HN) (rms_scale L by_sign HA)) as [_ Hsquare].
  apply (E_scale (γ / (2 * (α - γ * L)))) in Hsquare; [| sign].
  apply (E_le (E_plus Hsquare (shortfall_mean HA))); intros; unfold update_error; lra.
Qed.

Lemma error_given_spread {T} {U : upper T} {expectation : Expectation U} {N ν} a :
  0 <= a -> rms U N ν -> U (fun t => update_error (N t) a) (update_error ν a).
Proof. intros Ha HN. apply (update_error_mean HN (rms_const a Ha)). Qed.

(** The arithmetic that every gap bound shares. ε, ε' are the excess of w, w⁺ over the comparison
    point, [ahead] that of ℓ(x⁺), and P, P' the potential before and after. *)
Lemma from_1_and_2 β δ N a cross ahead ε ε' P P' : 1 <= β ->
  ε' <= / β * ahead + (1 - / β) * ε + shortfall (δ + a) ->
  β * γ * ahead <= P - P' - α / 2 * (β * δ) ^ 2 + β * γ * (N * (β * δ) + cross) ->
  β ^ 2 * ε' + P' / γ <= β * (β - 1) * ε + P / γ + β ^ 2 * update_error N a + β * cross.
Proof.
  intros Hβ H1 H2. destruct step as [Hγ Hshort].
  pose proof (best_length γ L α (N + 2 * M + L * a) δ Hγ Hshort) as Hbest.
  scale H1 by (β ^ 2). scale H2 by (/ γ). scale Hbest by (β ^ 2).
  pose proof (Rplus_le_compat _ _ _ _ H1 (Rplus_le_compat _ _ _ _ H2 Hbest)) as Hsum.
  unfold update_error, shortfall in *. rearrange Hsum.
Qed.

(** Inequality (2), for a prox step from p along ḡ + ξ. *)
Lemma prox_step c p ḡ ξ u : 0 <= c -> X (point p) -> X u ->
  let p' := move p (c ⊙ (ḡ ⊕ ξ)) in let length := norm (point p' ⊖ point p) in
  c * ⟨ḡ, point p' ⊖ u⟩ <= V p u - V p' u - α / 2 * length ^ 2 + c * (dual ξ * length + ⟨ξ, u ⊖ point p⟩).
Proof.
  intros Hc Hp Hu p' length.
  pose proof (three_point p (c ⊙ (ḡ ⊕ ξ)) u Hp Hu) as Hthree. fold p' length in Hthree.
  pose proof (hölder ξ (point p ⊖ point p')) as Hnoise.
  rewrite (norm_sym norm) in Hnoise. fold length in Hnoise. scale Hnoise by c.
  assert (⟨c ⊙ (ḡ ⊕ ξ), point p' ⊖ u⟩
          = c * ⟨ḡ, point p' ⊖ u⟩ - c * ⟨ξ, point p ⊖ point p'⟩ - c * ⟨ξ, u ⊖ point p⟩) by by_terms.
  lra.
Qed.
End Update.

(** * D-SAMD and AD-SAMD *)

Section Iterates.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.

Definition feasible st := forall i, X (x st i) /\ X (ag st i).

(** x, x^md and x^ag are the mixtures at t = 1, 1/β and 0. *)
Definition mixture t st i := between t (x st i) (ag st i).

Lemma mixture_in_X t st i : 0 <= t <= 1 -> feasible st -> X (mixture t st i).
Proof. intros Ht Hst. apply X_convex; trivial; apply Hst. Qed.

Lemma md_in_X β st : 1 <= β -> feasible st -> forall i, X (md β st i).
Proof. intros Hβ Hst i. apply mixture_in_X; [apply inverse_in_unit |]; trivial. Qed.

Lemma after_feasible β A k ds : momentum β -> feasible (after (samd β A) k ds).
Proof.
  intros Hβ. induction k; intros i; [split; apply start_in_X |].
  destruct (IHk (fst ds) i) as [Hx Hag].
  assert (Hnext : X (x (after (samd β A) (S k) ds) i)) by apply move_in_X, Hx.
  split; [exact Hnext |]. apply (X_convex _ _ _ (inverse_in_unit _ (Hβ k)) Hnext Hag).
Qed.

Lemma plain_ag A k ds : ag (after (samd plain A) k ds) = x (after (samd plain A) k ds).
Proof. extensionality i. destruct k; [reflexivity | apply between_1]. Qed.

Hypothesis step : short_step.

(** Inequality (3) at node i, before any mean is taken, for the blend that row i of A gives. *)
Lemma one_update β A t d st i u : 1 <= β t -> feasible st -> (i < m)%nat -> weights m (A (fst d) i) -> X u ->
  let a := A (fst d) i in let y := md (β t) st in let st' := samd β A t d st in
  let ξ := combine m a (z y (snd d)) in
  β t ^ 2 * (blend a (ag st' i) - blend a u) + V (θ st' i) u / γ
  <= β t * (β t - 1) * (blend a (ag st i) - blend a u) + V (θ st i) u / γ
     + β t ^ 2 * update_error (dual ξ) (spread norm y) + β t * ⟨ξ, u ⊖ x st i⟩.
Proof.
  intros Hβ Hst Hi Ha Hu a y st' ξ. pose proof (proj1 step) as Hγ.
  pose proof (inverse_in_unit _ Hβ) as Hshare.
  pose proof (md_in_X _ _ Hβ Hst : forall j, X (y j)) as Hy.
  destruct (Hst i) as [Hx Hw].
  assert (Hw' : X (ag st' i)) by (apply X_convex; trivial; apply move_in_X, Hx).
  set (δ := norm (ag st' i ⊖ y i)).
  apply (from_1_and_2 step _ δ _ _ _ (ℓ a y (x st' i) - ℓ a y u)); trivial.
  - assert (Hclose : blend a (ag st' i) <= ℓ a y (ag st' i) + shortfall (δ + spread norm y)).
    { apply ℓ_close; trivial. intros j Hj.
      eapply Rle_trans; [apply (norm_via norm _ (y i)) |].
      apply Rplus_le_compat_l, le_spread; trivial. }
    change (ag st' i) with (between (/ β t) (x st' i) (ag st i)) in Hclose at 2.
    rewrite ℓ_between in Hclose.
    pose proof (ℓ_below a y _ Ha Hy Hw) as Hat_w. scale Hat_w by (1 - / β t).
    pose proof (ℓ_below a y _ Ha Hy Hu) as Hat_u. scale Hat_u by (/ β t).
    lra.
  - assert (Hlength : norm (x st' i ⊖ x st i) = β t * δ).
    { apply (norm_scaled norm); [lra |].
      change (ag st' i) with (between (/ β t) (x st' i) (ag st i)). unfold y, md. same_vector. }
    pose proof (prox_step (β t * γ) (θ st i) (combine m a (fun j => g j (y j))) ξ u by_sign Hx Hu) as Hprox.
    unfold ξ at 1 in Hprox. rewrite <- combine_plus in Hprox.
    rewrite (ℓ_slope a y (x st' i) u), <- Hlength.
    eapply Rle_trans; [| exact Hprox]. right. change (point (move _ _)) with (x st' i). ring.
Qed.

(** Says that an excess ε differs so little from the blend's that an update loses at most (2β − 1)K. *)
Definition stands_for (ε : vec -> R) a u K := forall β p w, 1 <= β -> X p -> X w ->
  let w' := between (/ β) p w in
  β ^ 2 * ε w' - β * (β - 1) * ε w
  <= β ^ 2 * (blend a w' - blend a u) - β * (β - 1) * (blend a w - blend a u) + (2 * β - 1) * K.

Definition noise_within i ν := forall y, (forall j, X (y j)) ->
  rms E_update (fun d => dual (combine m (rounds r (fst d) i) (z y (snd d)))) ν.

(** Q bounds the spread of every mixture up to x(s). *)
Definition spread_up_to β (s : nat) Q := forall k t, (k < s)%nat -> 0 <= t <= 1 ->
  rms (E_run k) (fun ds => spread norm (mixture t (after (samd β (rounds r)) k ds))) Q.

(** Inequality (3). *)
Lemma node_progress β i u ε K bias ν Q :
  momentum β -> (i < m)%nat -> (forall l, weights m (rounds r l i)) -> X u -> V start u <= D ^ 2 ->
  (forall l, stands_for ε (rounds r l i) u (K l)) -> E_links K bias ->
  noise_within i ν -> spread_up_to β updates Q ->
  progress (samd β (rounds r)) β (fun st => ε (ag st i)) (update_error ν Q) bias.
Proof.
  intros Hβ Hi Hrows Hu Hstart Hε HK Hnoise Hspread. set (alg := samd β (rounds r)).
  exists (fun k ds => V (θ (after alg k ds) i) u).
  exists (fun k ds => update_error ν (spread norm (md (β (S k)) (after alg k ds)))).
  split; [exact Hstart |]. split; [intros; apply V_nonneg; [apply after_feasible |]; trivial |].
  intros k Hk. pose proof (Hβ k) as Hβk. split.
  - pose proof (proj1 (Hnoise _ (fun _ => Hu))) as Hν.
    apply (update_error_mean step (rms_const ν Hν) (Hspread k _ Hk (inverse_in_unit _ Hβk))).
  - intros past. cbn [after fst snd]. cbv zeta.
    pose proof (after_feasible β (rounds r) k past Hβ) as Hst. fold alg in Hst.
    set (st := after alg k past) in *.
    pose proof (md_in_X _ _ Hβk Hst) as Hy. set (y := md (β (S k)) st) in *.
    pose proof (error_given_spread step (spread norm y) by_sign (Hnoise y Hy)) as Herror.
    assert (Hcross : E_update (fun d => ⟨combine m (rounds r (fst d) i) (z y (snd d)), u ⊖ x st i⟩) 0).
    { apply whatever_the_links. intros l. cbn [fst snd]. apply centred_bound, (noise_unbiased y Hy). }
    apply (E_scale (β (S k) ^ 2)) in Herror; [| sign].
    apply (E_scale (β (S k))) in Hcross; [| sign].
    pose proof (E_scale (2 * β (S k) - 1) by_sign (E_first HK : E_update _ _)) as Hbias.
    apply (E_le (E_shift (β (S k) * (β (S k) - 1) * ε (ag st i) + V (θ st i) u / γ)
                         (E_plus Herror (E_plus Hcross Hbias)))); [| lra].
    intros d.
    pose proof (one_update β (rounds r) (S k) d st i u Hβk Hst Hi (Hrows _) Hu) as Hupdate.
    pose proof (Hε (fst d) _ (x (alg (S k) d st) i) _ Hβk (move_in_X _ _ (proj1 (Hst i))) (proj2 (Hst i))) as Hloss.
    cbv zeta in Hupdate, Hloss. fold alg y in Hupdate.
    change (between _ _ (ag st i)) with (ag (alg (S k) d st) i) in Hloss.
    lra.
Qed.
End Iterates.
