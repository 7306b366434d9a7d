(** The rules for "E[F] ≤ c", and that each expectation of the model obeys them. *)
From Samd Require Export Sums.

Class Expectation {T} (U : upper T) : Prop := {
  E_le : forall F G a c, U G a -> (forall t, F t <= G t) -> a <= c -> U F c;
  E_plus : forall F G a c, U F a -> U G c -> U (fun t => F t + G t) (a + c);
  E_scale : forall k F a, 0 <= k -> U F a -> U (fun t => k * F t) (k * a);
  E_const : forall c, U (fun _ => c) c;
  E_limit : forall F c, (forall c', c < c' -> U F c') -> U F c;
  E_proper : forall a c, U (fun _ => a) c -> a <= c }.
Arguments E_le {T U _ F G a c}.
Arguments E_plus {T U _ F G a c}.
Arguments E_scale {T U _} k {F a}.

(** The root mean square of F is at most a. *)
Definition rms {T} (U : upper T) (F : T -> R) (a : R) := 0 <= a /\ U (fun t => F t ^ 2) (a ^ 2).

Section Rules.
Context {T} {U : upper T} {expectation : Expectation U}.

Lemma E_below {F G c} : U G c -> (forall t, F t <= G t) -> U F c.
Proof. intros H HF. apply (E_le H HF). lra. Qed.

Lemma E_weaken {F a c} : U F a -> a <= c -> U F c.
Proof. intros H. apply (E_le H). intros. lra. Qed.

Lemma E_sure F c : (forall t, F t <= c) -> U F c.
Proof. apply (E_below (E_const c)). Qed.

Lemma E_shift k {F c} : U F c -> U (fun t => F t + k) (c + k).
Proof. intros H. apply (E_plus H (E_const k)). Qed.

Lemma E_sum k (F : nat -> T -> R) c : (forall j, (j < k)%nat -> U (F j) (c j)) ->
  U (fun t => sum k (fun j => F j t)) (sum k c).
Proof. induction k; simpl; intros H; [apply E_const | apply E_plus; auto]. Qed.

Lemma E_by_limit F c k : 0 <= k -> (forall ε, 0 < ε <= 1 -> U F (c + k * ε)) -> U F c.
Proof.
  intros Hk H. apply E_limit. intros c' Hc. set (ε := (c' - c) / (k + 1)).
  assert (0 < ε) by (unfold ε; sign).
  assert (c' - c = (k + 1) * ε) by (unfold ε; field; lra).
  apply (E_weaken (H (Rmin ε 1) (conj (Rmin_pos ε 1 ltac:(lra) Rlt_0_1) (Rmin_r _ _)))).
  pose proof (Rmin_l ε 1). nra.
Qed.

Lemma rms_le {F G a c} : rms U G a -> (forall t, 0 <= F t <= G t) -> a <= c -> rms U F c.
Proof.
  intros [Ha H] HF Hc. split; [lra |].
  apply (E_le H); [intros t; apply square_le; apply HF | apply square_le; assumption].
Qed.

Lemma rms_weaken {F a c} : rms U F a -> a <= c -> rms U F c.
Proof. intros [Ha H] Hc. split; [lra |]. apply (E_weaken H), square_le; assumption. Qed.

Lemma rms_const c : 0 <= c -> rms U (fun _ => c) c.
Proof. split; [assumption | apply E_const]. Qed.

Lemma rms_sure F c : 0 <= c -> (forall t, 0 <= F t <= c) -> rms U F c.
Proof. intros Hc H. apply (rms_le (rms_const c Hc) H). lra. Qed.

Lemma rms_scale k {F a} : 0 <= k -> rms U F a -> rms U (fun t => k * F t) (k * a).
Proof. intros Hk [Ha H]. split; [sign |]. apply (E_le (E_scale (k ^ 2) by_sign H)); intros; lra. Qed.

Lemma rms_min {F a c} : rms U F a -> rms U F c -> rms U F (Rmin a c).
Proof. intros. apply Rmin_case; assumption. Qed.

Lemma rms_sqrt F c : 0 <= c -> U (fun t => F t ^ 2) c -> rms U F (sqrt c).
Proof. split; [sign | rewrite pow2_sqrt; assumption]. Qed.

Lemma minkowski {F G a c} : rms U F a -> rms U G c -> rms U (fun t => F t + G t) (a + c).
Proof.
  intros HF HG. pose proof (proj1 HF). pose proof (proj1 HG). split; [lra |].
  apply (E_by_limit _ _ (4 * (a + c) + 4)); [lra |]. intros ε Hε.
  destruct (rms_weaken (c := a + ε) HF ltac:(lra)) as [_ HF'].
  destruct (rms_weaken (c := c + ε) HG ltac:(lra)) as [_ HG'].
  apply (E_scale ((a + c + 2 * ε) / (a + ε))) in HF'; [| sign].
  apply (E_scale ((a + c + 2 * ε) / (c + ε))) in HG'; [| sign].
  apply (E_le (E_plus HF' HG')).
  - intros t. assert (Hsquare : 0 <= ((c + ε) * F t - (a + ε) * G t) ^ 2 / ((a + ε) * (c + ε))) by sign.
    rearrange Hsquare.
  - assert (Hsmall : ε * (4 * ε) <= ε * 4) by nra. rearrange Hsmall.
Qed.

Lemma rms_shift k {F a} : 0 <= k -> rms U F a -> rms U (fun t => F t + k) (a + k).
Proof. intros Hk H. apply (minkowski H (rms_const k Hk)). Qed.

Lemma mean_le_rms {F a} : rms U F a -> U F a.
Proof.
  intros HF. pose proof (proj1 HF). apply E_limit. intros c Hc.
  destruct (rms_weaken (c := c) HF ltac:(lra)) as [_ HF'].
  apply (E_le (E_shift (c / 2) (E_scale (/ (2 * c)) by_sign HF'))).
  - intros t. assert (Hsquare : 0 <= (F t - c) ^ 2 / (2 * c)) by sign. rearrange Hsquare.
  - right. field. lra.
Qed.
End Rules.

(** * One draw *)

Lemma room_to_scale k a c' : 0 <= k -> k * a < c' -> exists a', a < a' /\ k * a' <= c'.
Proof.
  intros Hk H. set (ε := (c' - k * a) / (k + 1)). exists (a + ε).
  assert (0 < ε) by (unfold ε; sign).
  assert (c' - k * a = (k + 1) * ε) by (unfold ε; field; lra). lra.
Qed.

(** For an integrable F, [one_draw] says just that its mean is at most c. *)
Lemma one_draw_integrable P F c : integrable P F -> one_draw P F c <-> E P F <= c.
Proof.
  intros HF. split.
  - intros H. apply le_epsilon. intros ε Hε.
    destruct (H (c + ε)) as (G & HG & Hbelow & Hmean); [lra |].
    pose proof (E_monotone P F G HF HG Hbelow). lra.
  - intros H c' Hc. exists F. repeat split; intros; trivial; lra.
Qed.

#[export] Instance one_draw_expectation P : Expectation (one_draw P).
Proof.
  split.
  - intros F G a c H HF Ha c' Hc. destruct (H c') as (G' & ? & HG & ?); [lra |].
    exists G'. repeat split; trivial. intros w. eapply Rle_trans; eauto.
  - intros F G a c HF HG c' Hc.
    destruct (HF (a + (c' - a - c) / 2)) as (F' & IF & ? & ?); [lra |].
    destruct (HG (c + (c' - a - c) / 2)) as (G' & IG & ? & ?); [lra |].
    destruct (E_additive P F' G' IF IG). exists (fun w => F' w + G' w).
    repeat split; [trivial | intros; apply Rplus_le_compat; trivial | lra].
  - intros k F a Hk HF c' Hc. destruct (room_to_scale k a c' Hk Hc) as (a' & Ha & ?).
    destruct (HF a' Ha) as (F' & IF & ? & ?).
    destruct (E_homogeneous P k F' IF). exists (fun w => k * F' w).
    repeat split; [trivial | intros; apply Rmult_le_compat_l; trivial | nra].
  - intros c. destruct (E_constant P c). apply one_draw_integrable; [trivial | lra].
  - intros F c H c' Hc. apply (H ((c + c') / 2)); lra.
  - intros a c H. destruct (E_constant P a). apply one_draw_integrable in H; [lra | trivial].
Qed.

Section Centred.
Context {P : Probability}.

Lemma centred_bound {F} : centred P F -> one_draw P F 0.
Proof. intros []. apply one_draw_integrable; [trivial | lra]. Qed.

Lemma centred_ext {F G} : centred P G -> (forall w, F w = G w) -> centred P F.
Proof. intros H HF. rewrite (functional_extensionality F G HF). exact H. Qed.

Lemma centred_scale k {F} : centred P F -> centred P (fun w => k * F w).
Proof. intros [IF HF]. destruct (E_homogeneous P k F IF). split; [trivial | nra]. Qed.

Lemma centred_sum k (F : nat -> P -> R) : (forall j, (j < k)%nat -> centred P (F j)) ->
  centred P (fun w => sum k (fun j => F j w)).
Proof.
  induction k; simpl; intros H; [apply E_constant |].
  destruct IHk as [I1 ?]; [auto |]. destruct (H k) as [I2 ?]; [auto |].
  destruct (E_additive P _ _ I1 I2). split; [trivial | lra].
Qed.
End Centred.

(** * Independent draws *)

Section Pairs.
Context {A B} {U : upper A} {U' : upper B} {first : Expectation U} {second : Expectation U'}.

Lemma tower {F} G {c} : (forall a, U' (fun w => F (a, w)) (G a)) -> U G c -> followed_by U U' F c.
Proof. intros HF HG c' Hc. exists G. split; [apply (E_weaken HG); lra | trivial]. Qed.

Lemma E_first {G c} : U G c -> followed_by U U' (fun p => G (fst p)) c.
Proof. apply tower. intros. simpl. apply E_const. Qed.

#[export] Instance followed_by_expectation : Expectation (followed_by U U').
Proof.
  split.
  - intros F G a c H HF Ha c' Hc. destruct (H c') as (G' & ? & HG); [lra |].
    exists G'. split; trivial. intros t. apply (E_below (HG t)). auto.
  - intros F G a c HF HG c' Hc.
    destruct (HF (a + (c' - a - c) / 2)) as (F' & HF' & ?); [lra |].
    destruct (HG (c + (c' - a - c) / 2)) as (G' & HG' & ?); [lra |].
    exists (fun t => F' t + G' t). split; [apply (E_weaken (E_plus HF' HG')); lra |].
    intros. apply E_plus; trivial.
  - intros k F a Hk HF c' Hc. destruct (room_to_scale k a c' Hk Hc) as (a' & Ha & ?).
    destruct (HF a' Ha) as (F' & HF' & ?).
    exists (fun t => k * F' t). split; [apply (E_weaken (E_scale k Hk HF')); lra |].
    intros. apply E_scale; trivial.
  - intros c. apply (E_first (E_const c)).
  - intros F c H c' Hc. apply (H ((c + c') / 2)); lra.
  - intros a c H. apply le_epsilon. intros ε Hε.
    destruct (H (c + ε)) as (G & HG & Hinner); [lra |].
    apply (E_proper (U := U)), (E_below HG). intros t. apply (E_proper (U := U')), Hinner.
Qed.

Lemma rms_tower {F} G {c} :
  (forall a, rms U' (fun w => F (a, w)) (G a)) -> rms U G c -> rms (followed_by U U') F c.
Proof. intros HF [Hc HG]. split; [trivial |]. apply (tower (fun a => G a ^ 2)); [apply HF | trivial]. Qed.

Lemma rms_first {G c} : rms U G c -> rms (followed_by U U') (fun p => G (fst p)) c.
Proof. intros [Hc HG]. split; [trivial | apply (E_first HG)]. Qed.
End Pairs.

#[export] Instance repeated_expectation {A} (U : upper A) k : Expectation U -> Expectation (repeated U k).
Proof.
  intros HU. induction k; [| apply followed_by_expectation]. split; simpl; intros; try nra.
  - specialize (H0 tt). lra.
  - apply le_epsilon. intros. apply H. lra.
Qed.
