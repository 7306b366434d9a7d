(** Every node's gap, from bounds on its noise and on the spread. *)
From Samd Require Export Spread.

Section Gap.
Context {symbols : Symbols} {model : Model} {standing : Standing} {mirror : Mirror}.
Hypothesis step : short_step.

(** Inequality (3) holds for the gap of every node. *)
Definition all_progress β e bias := forall i, (i < m)%nat ->
  progress (samd β (rounds r)) β (fun st => gap (ag st i)) e bias.

Lemma plain_gaps e bias : (1 <= updates)%nat -> all_progress plain e bias ->
  averages_within (samd plain (rounds r)) every_gap_within (plain_sum e + bias).
Proof.
  intros HS Hprogress. apply every_average; trivial.
  - intros. apply after_feasible, plain_momentum.
  - intros i Hi. apply (E_below (sum_plain (proj1 step) HS _ _ _ _ (Hprogress i Hi))). intros ds.
    apply Rmult_le_compat_r; [apply inv_nonneg, count_pos, HS |].
    apply total_le. intros. rewrite plain_ag. lra.
Qed.

Lemma accelerated_gaps e bias : (1 <= updates)%nat -> 0 <= bias -> all_progress accelerated e bias ->
  every_gap_within (aggregate (samd accelerated (rounds r))) (accelerated_sum e + 2 * bias).
Proof.
  intros HS Hbias Hprogress i Hi.
  apply (sum_accelerated (proj1 step) HS _ (fun st => gap (ag st i))); auto.
  intros. apply gap_nonneg, after_feasible, accelerated_momentum.
Qed.

(** Where every row of A blends the nodes' objectives into ψ, nothing is lost. *)
Lemma unbiased_progress β ν Q : momentum β -> optimum_within_D ->
  (forall l i, (i < m)%nat -> weights m (rounds r l i) /\ forall u, blend (rounds r l i) u = ψ u) ->
  (forall i, (i < m)%nat -> noise_within i ν) -> spread_up_to β updates Q ->
  all_progress β (update_error ν Q) 0.
Proof.
  intros Hβ Hstart Hrows Hnoise Hspread i Hi.
  apply (node_progress step β i optimum gap (fun _ => 0)); auto.
  - intros l. apply Hrows, Hi.
  - apply optimum_in_X.
  - intros l β' p w _ _ _. cbv zeta. rewrite !(proj2 (Hrows l i Hi)). unfold gap. lra.
  - apply E_const.
Qed.

Lemma same_data_progress β ν Q : momentum β -> optimum_within_D -> same_data -> no_negative_weight ->
  (forall i, (i < m)%nat -> noise_within i ν) -> spread_up_to β updates Q ->
  all_progress β (update_error ν Q) 0.
Proof.
  intros Hβ Hstart Hsame HW. apply unbiased_progress; trivial. intros l i Hi. split.
  - apply rounds_weights; trivial.
  - intros u. apply blend_same_data, rounds_rows; trivial.
Qed.

(** * Any mirror map, at μ = 0 *)

Hypothesis reliable : reliable_links.
Hypothesis exact : μ = 0.

Lemma exact_rows l i j : (i < m)%nat -> (j < m)%nat -> rounds r l i j = / m.
Proof.
  intros Hi Hj.
  pose proof (surely (fun A => dot m (offset A i) (offset A i)) _ l reliable (offset_small i Hi)) as Hsmall.
  pose proof (term_le_sum m (fun j => offset (rounds r l) i j * offset (rounds r l) i j) j) as Hterm.
  specialize (Hterm ltac:(intros; cbv beta; nra) Hj).
  rewrite exact in Hsmall. unfold dot, offset in *. nra.
Qed.

Lemma exact_mix l v i : (i < m)%nat -> mix (rounds r l) v i = average m v.
Proof. intros Hi. apply combine_ext. intros. apply exact_rows; trivial. Qed.

Lemma nodes_agree β k ds i j : (i < m)%nat -> (j < m)%nat ->
  let st := after (samd β (rounds r)) k ds in θ st i = θ st j /\ ag st i = ag st j.
Proof.
  intros Hi Hj. induction k; [split; reflexivity |].
  destruct (IHk (fst ds)) as [Hθ Hag]. cbn. rewrite !exact_mix, Hθ, Hag by trivial. split; reflexivity.
Qed.

Lemma exact_spread β s Q : 0 <= Q -> spread_up_to β s Q.
Proof.
  intros HQ k t _ _. apply rms_sure; trivial. intros ds. split; [sign |].
  apply spread_le; trivial. intros i j Hi Hj. unfold mixture, x.
  destruct (nodes_agree β k ds i j Hi Hj) as [-> ->]. rewrite (norm_self norm). exact HQ.
Qed.

Lemma exact_progress β ν Q : momentum β -> optimum_within_D -> 0 <= ν -> ν ^ 2 = C * σ ^ 2 / (m * b) -> 0 <= Q ->
  all_progress β (update_error ν Q) 0.
Proof.
  intros Hβ Hstart Hν Hvariance HQ. apply unbiased_progress, exact_spread; trivial.
  - intros l i Hi. split.
    + split; [intros; rewrite exact_rows by trivial; sign | apply rounds_rows, Hi].
    + intros u. rewrite ψ_is_blend. apply sum_ext. intros. rewrite exact_rows; trivial.
  - intros i Hi y Hy. split; trivial. rewrite Hvariance. apply whatever_the_links. intros l.
    apply (E_below (network_variance y Hy)). intros w. rewrite <- (exact_mix l _ i Hi). right. reflexivity.
Qed.
End Gap.

(** * The noise at one node, in the Euclidean set-up *)

Section EuclideanNoise.
Context {symbols : Symbols} {model : Model} {standing : Standing} {euclidean : Euclidean}.

Lemma euclidean_noise ν i : 0 <= ν -> ν ^ 2 = σ ^ 2 * (1 + (m - 1) * μ ^ 2) / (m * b) -> (i < m)%nat ->
  noise_within i ν.
Proof.
  intros Hν Hvariance Hi y Hy. split; trivial. rewrite dual_is_len, Hvariance.
  apply (tower (fun l => σ ^ 2 / b * (dot m (offset (rounds r l) i) (offset (rounds r l) i) + / m))).
  - intros l. rewrite <- row_square, Rmult_comm by apply rounds_rows, Hi. cbn [fst snd]. apply (combined_noise y Hy).
  - apply (E_weaken (E_scale (σ ^ 2 / b) by_sign (E_shift (/ m) (offset_small i Hi)))).
    right. field. sign.
Qed.
End EuclideanNoise.
