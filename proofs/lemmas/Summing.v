(** From inequality (3), for one update, to a bound for the whole run. *)
From Samd Require Export Stacks.

Section Summing.
Context {symbols : Symbols} {model : Model} {standing : Standing}.

(** The manual's bounds in terms of e. *)
Definition plain_sum e := D ^ 2 / (γ * updates) + e.
Definition accelerated_sum e := 4 * D ^ 2 / (γ * (updates + 1) ^ 2)
  + e * (updates * (2 * updates ^ 2 + 9 * updates + 13) / (6 * (updates + 1) ^ 2)).

(** What the proofs need of β. *)
Definition momentum (β : nat -> R) := forall k, 1 <= β (S k).

Lemma plain_momentum : momentum plain.
Proof. intros k. unfold plain. lra. Qed.

Lemma accelerated_momentum : momentum accelerated.
Proof. intros k. unfold accelerated. rewrite S_INR. pose proof (pos_INR k). lra. Qed.

(** One more update: its mean given the past, and then the mean over the past. *)
Lemma one_more_update k {F : draws draw (S k) -> R} G {c} :
  (forall past : draws draw k, E_update (fun d => F (past, d)) (G past)) -> E_run k G c -> E_run (S k) F c.
Proof. apply (tower (U := E_run k)). Qed.

Lemma rms_one_more_update k {F : draws draw (S k) -> R} G {c} :
  (forall past : draws draw k, rms E_update (fun d => F (past, d)) (G past)) -> rms (E_run k) G c -> rms (E_run (S k)) F c.
Proof. apply (rms_tower (U := E_run k)). Qed.

#[export] Instance total_linear alg k ds : Linear (fun F => total alg F k ds).
Proof. split; intros; induction k; cbn [total]; try rewrite IHk; ring. Qed.

Lemma total_le alg F G k ds : (forall k ds, F (after alg k ds) <= G (after alg k ds)) ->
  total alg F k ds <= total alg G k ds.
Proof. intros H. induction k; cbn [total]; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma total_mean alg F c k : (forall k, E_run k (fun ds => F (after alg k ds)) c) -> E_run k (total alg F k) (k * c).
Proof.
  intros H. induction k; [apply E_sure; simpl; intros; lra |].
  apply (E_le (E_plus (E_first (U := E_run k) (U' := E_update) IHk : E_run (S k) _ _) (H (S k)))).
  - intros. right. reflexivity.
  - rewrite S_INR. lra.
Qed.

(** [progress alg β ε e bias] is inequality (3) for the excess ε of a state, with a potential that
    starts at no more than D². [bias] is for nodes whose data differ, and is otherwise 0. *)
Definition progress (alg : algorithm) (β : nat -> R) (ε : state -> R) (e bias : R) :=
  exists potential error : forall k, draws draw k -> R,
    potential O tt <= D ^ 2 /\ (forall k ds, 0 <= potential k ds) /\
    forall k, (k < updates)%nat -> E_run k (error k) e /\ forall past : draws draw k, let β := β (S k) in
      E_update (fun d => β ^ 2 * ε (after alg (S k) (past, d)) + potential (S k) (past, d) / γ)
        (β * (β - 1) * ε (after alg k past) + potential k past / γ + β ^ 2 * error k past + (2 * β - 1) * bias).

Hypothesis γ_pos : 0 < γ.
Hypothesis some_updates : (1 <= updates)%nat.

Lemma sum_plain alg ε e bias : progress alg plain ε e bias ->
  E_run updates (fun ds => total alg ε updates ds / updates) (plain_sum e + bias).
Proof.
  intros (potential & error & Hstart & Hnonneg & Hupdate). pose proof (count_pos _ some_updates).
  assert (Hsum : forall k, (k <= updates)%nat ->
    E_run k (fun ds => total alg ε k ds + potential k ds / γ) (D ^ 2 / γ + k * (e + bias))).
  { induction k; intros Hk; [scale Hstart by (/ γ); cbn; lra |].
    destruct (Hupdate k Hk) as [Herror Hstep].
    apply (one_more_update k (fun past => total alg ε k past + potential k past / γ + error k past + bias)).
    - intros past. apply (E_le (E_shift (total alg ε k past) (Hstep past))); intros; unfold plain; cbn [total fst]; lra.
    - apply (E_weaken (E_shift bias (E_plus (IHk (Nat.lt_le_incl _ _ Hk)) Herror))). rewrite S_INR. lra. }
  apply (E_le (E_scale (/ updates) by_sign (Hsum updates (le_n _)))).
  - intros ds. specialize (Hnonneg updates ds). scale Hnonneg by (/ updates / γ). rearrange Hnonneg.
  - unfold plain_sum. right. field. sign.
Qed.

Lemma sum_accelerated alg ε e bias : 0 <= bias -> (forall k ds, 0 <= ε (after alg k ds)) ->
  progress alg accelerated ε e bias ->
  E_run updates (fun ds => ε (after alg updates ds)) (accelerated_sum e + 2 * bias).
Proof.
  intros Hbias Hε (potential & error & Hstart & Hnonneg & Hupdate). pose proof (count_pos _ some_updates).
  (* β(β − 1) at the next update is at most β² at this one. *)
  set (sums k := D ^ 2 / γ + e * (k * (2 * k ^ 2 + 9 * k + 13) / 24) + bias * (k * (k + 1) / 2)).
  assert (Hnext : forall k, (k < updates)%nat ->
    E_run k (fun ds => k * (k + 2) / 4 * ε (after alg k ds) + potential k ds / γ) (sums k) ->
    E_run (S k) (fun ds => (S k + 1) ^ 2 / 4 * ε (after alg (S k) ds) + potential (S k) ds / γ) (sums (S k))).
  { intros k Hk IH. destruct (Hupdate k Hk) as [Herror Hstep].
    apply (one_more_update k (fun past => k * (k + 2) / 4 * ε (after alg k past) + potential k past / γ
                                          + (k + 2) ^ 2 / 4 * error k past + (k + 1) * bias)).
    - intros past. apply (E_le (Hstep past)); intros; unfold accelerated; rewrite S_INR; lra.
    - apply (E_weaken (E_shift _ (E_plus IH (E_scale ((k + 2) ^ 2 / 4) by_sign Herror)))).
      unfold sums. rewrite S_INR. lra. }
  assert (Hsum : forall k, (k < updates)%nat ->
    E_run k (fun ds => k * (k + 2) / 4 * ε (after alg k ds) + potential k ds / γ) (sums k)).
  { induction k; intros Hk; [scale Hstart by (/ γ); unfold sums; cbn; lra |].
    apply (E_below (Hnext k (Nat.lt_le_incl _ _ Hk) (IHk (Nat.lt_le_incl _ _ Hk)))). intros ds. specialize (Hε (S k) ds). lra. }
  assert (Hlast : (updates - 1 < updates)%nat) by lia.
  specialize (Hnext _ Hlast (Hsum _ Hlast)). replace (S (updates - 1)) with updates in Hnext by lia.
  apply (E_le (E_scale (4 / (updates + 1) ^ 2) by_sign Hnext)).
  - intros ds. specialize (Hnonneg updates ds). scale Hnonneg by (4 / (updates + 1) ^ 2 / γ). rearrange Hnonneg.
  - scale Hbias by (2 / (updates + 1)). unfold sums, accelerated_sum. rearrange Hbias.
Qed.

(** * The averages *)

Context {mirror : Mirror}.
Variable alg : algorithm.
Hypothesis stays_in_X : forall k ds i, X (x (after alg k ds) i).

Lemma post_step_gap ds i : gap (post_step alg ds i) <= total alg (fun st => gap (x st i)) updates ds / updates.
Proof.
  assert (Hmean : forall k, (1 <= k)%nat -> forall ds,
    is_mean k (fun t => total alg (fun st => x st i t) k ds) (total alg (fun st => gap (x st i)) k ds)).
  { induction 1 as [| k _ IH]; intros ds'.
    - apply (one_point _ _ _ (stays_in_X 1%nat ds' i)); intros; cbn [total]; ring.
    - apply (one_more k _ _ _ (IH (fst ds')) (stays_in_X (S k) ds' i)). }
  apply (jensen _ _ _ (Hmean updates some_updates ds)).
Qed.

(** The printed average has x(1) in place of x(S + 1), whose gap is not negative. *)
Lemma printed_gap ds i :
  gap (printed alg ds i) <= total alg (fun st => gap (x st i)) updates ds / updates + gap (point start) / updates.
Proof.
  assert (Hmean : forall k, (1 <= k)%nat -> forall ds,
    is_mean k (fun t => point start t + total alg (fun st => x st i t) k ds - x (after alg k ds) i t)
      (gap (point start) + total alg (fun st => gap (x st i)) k ds - gap (x (after alg k ds) i))).
  { induction 1 as [| k _ IH]; intros ds'.
    - apply (one_point _ _ _ start_in_X); intros; cbn [total]; ring.
    - generalize (one_more k _ _ _ (IH (fst ds')) (stays_in_X k (fst ds') i)).
      match goal with |- is_mean _ ?p ?v -> is_mean _ ?p' ?v' => replace p' with p; [replace v' with v; trivial |] end;
        cbn [total]; [ring | same_vector]. }
  destruct (jensen _ _ _ (Hmean updates some_updates ds)) as (Hpos & _ & Hgap).
  eapply Rle_trans; [exact Hgap |].
  pose proof (gap_nonneg _ (stays_in_X updates ds i)) as Hlast. scale Hlast by (/ updates). rearrange Hlast.
Qed.

(** Both averages of every node, or of the mean over nodes, from the mean of the iterates' gaps. *)
Definition averages_within (within : output -> R -> Prop) bound :=
  within (post_step alg) bound /\ within (printed alg) (bound + gap (point start) / updates).

Lemma every_average bound :
  (forall i, (i < m)%nat -> E_run updates (fun ds => total alg (fun st => gap (x st i)) updates ds / updates) bound) ->
  averages_within every_gap_within bound.
Proof.
  intros H. split; intros i Hi.
  - apply (E_below (H i Hi)). intros. apply post_step_gap.
  - apply (E_below (E_shift _ (H i Hi))). intros. apply printed_gap.
Qed.

Definition mean_gap (v : nat -> vec) := mean m (fun i => gap (v i)).

Lemma mean_average bound :
  E_run updates (fun ds => total alg (fun st => mean_gap (x st)) updates ds / updates) bound ->
  averages_within mean_gap_within bound.
Proof.
  intros H. pose proof (count_pos _ some_updates).
  assert (Hswap : forall ds c, mean m (fun i => total alg (fun st => gap (x st i)) updates ds / updates + c)
                             = total alg (fun st => mean_gap (x st)) updates ds / updates + c).
  { intros ds c. unfold mean_gap, mean.
    rewrite <- (collect_right (fun F => total alg F updates ds) (/ m) eq_refl : _ = total alg (fun st => _ / m) updates ds).
    rewrite (linear_sum (fun F => total alg F updates ds) m (fun i st => gap (x st i))).
    rewrite <- (mean_const m c some_nodes) at 1. by_terms. }
  split.
  - apply (E_below H). intros ds. rewrite <- Rplus_0_r, <- Hswap.
    apply (mean_le _ _ _ some_nodes). intros. rewrite Rplus_0_r. apply post_step_gap.
  - apply (E_below (E_shift _ H)). intros ds. rewrite <- Hswap.
    apply (mean_le _ _ _ some_nodes). intros. apply printed_gap.
Qed.
End Summing.
