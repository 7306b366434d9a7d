(** Real numbers and finite sums. *)
From Coq Require Export Lra Lia Psatz FunctionalExtensionality.
From Samd Require Export Statements.

(** * Signs and squares *)

Lemma div_nonneg a c : 0 <= a -> 0 < c -> 0 <= a / c.
Proof. intros. apply Rle_mult_inv_pos; assumption. Qed.

Lemma inv_nonneg c : 0 < c -> 0 <= / c.
Proof. intros. apply Rlt_le, Rinv_0_lt_compat; assumption. Qed.

Create HintDb sign.
#[export] Hint Resolve sqrt_pos pow2_ge_0 pos_INR Rabs_pos : sign.

(** Proves [0 <= e] or [0 < e] from the signs of e's parts. *)
Ltac sign :=
  solve [ assumption | lra | auto 3 with sign nocore typeclass_instances |
    lazymatch goal with
    | |- 0 <= _ + _ => apply Rplus_le_le_0_compat
    | |- 0 <= _ * _ => apply Rmult_le_pos
    | |- 0 <= _ / _ => apply div_nonneg
    | |- 0 <= / _ => apply inv_nonneg
    | |- 0 <= _ ^ _ => apply pow_le
    | |- 0 <= Rmin _ _ => apply Rmin_glb
    | |- 0 < _ + _ => apply Rplus_le_lt_0_compat
    | |- 0 < _ * _ => apply Rmult_lt_0_compat
    | |- 0 < _ / _ => apply Rdiv_lt_0_compat
    | |- 0 < / _ => apply Rinv_0_lt_compat
    | |- 0 < _ ^ _ => apply pow_lt
    | |- 0 < sqrt _ => apply sqrt_lt_R0
    | |- _ <> 0 => apply Rgt_not_eq; unfold Rgt
    | |- 0 <> _ => apply Rlt_not_eq
    | |- _ /\ _ => split
    end; sign ].

(** The same as a term: [by_sign] stands for a proof that something is not negative. *)
Class Nonnegative (e : R) := by_sign : 0 <= e.
#[export] Hint Extern 0 (Nonnegative _) => unfold Nonnegative; sign : typeclass_instances.

(** Multiplies the inequality H by a factor that is not negative. *)
Tactic Notation "scale" hyp(H) "by" constr(k) := apply (Rmult_le_compat_l k) in H; [| sign].

Lemma square_le a c : 0 <= a -> a <= c -> a ^ 2 <= c ^ 2.
Proof. nra. Qed.

Lemma le_of_squares a c : 0 <= c -> a ^ 2 <= c ^ 2 -> a <= c.
Proof. nra. Qed.

Lemma inverse_in_unit β : 1 <= β -> 0 <= / β <= 1.
Proof. intros. split; [sign |]. rewrite <- Rinv_1. apply Rinv_le_contravar; lra. Qed.

Lemma le_by_limit a c k : 0 <= k -> (forall ε, 0 < ε -> a <= c + k * ε) -> a <= c.
Proof.
  intros Hk H. apply le_epsilon. intros ε Hε.
  assert (Hδ : 0 < ε / (k + 1)) by sign.
  assert (ε = (k + 1) * (ε / (k + 1))) by (field; lra).
  specialize (H _ Hδ). lra.
Qed.

Lemma le_by_halving a c k : (forall t, a <= c + k * (/ 2) ^ t) -> a <= c.
Proof.
  intros H. apply (le_by_limit _ _ (Rabs k)); [sign |]. intros ε Hε.
  destruct (pow_lt_1_zero (/ 2)) with (y := ε) as [t Ht]; [rewrite Rabs_pos_eq; lra | lra |].
  specialize (Ht t (le_n t)). rewrite Rabs_pos_eq in Ht by sign.
  specialize (H t). assert (0 <= (/ 2) ^ t) by sign. split_Rabs; nra.
Qed.

(** The triangle inequality in the plane, in the form that solves the spread's recursion. *)
Lemma plane_triangle d p q p' : 0 <= d -> 0 <= p -> 0 <= p' -> p ^ 2 + q ^ 2 <= p' ^ 2 ->
  (d + p) ^ 2 + q ^ 2 <= (d + p') ^ 2.
Proof. intros. assert (p <= p') by nra. nra. Qed.

(** The terms in the step's length δ, at their largest. *)
Lemma best_length γ L α B δ : 0 < γ -> γ * L < α ->
  B * δ - (α / γ - L) * δ ^ 2 / 2 <= γ * B ^ 2 / (2 * (α - γ * L)).
Proof.
  intros. assert (Hsquare : 0 <= (γ * B - (α - γ * L) * δ) ^ 2 / (2 * γ * (α - γ * L))) by sign.
  apply Rminus_le, Ropp_le_cancel. rewrite Ropp_0.
  eapply Rle_trans; [exact Hsquare | right; field; lra].
Qed.

(** Proves [a <= c] from [H : a' <= c'] where c − a and c' − a' are the same rational function. *)
Lemma rearranged a c a' c' : a' <= c' -> c - a = c' - a' -> a <= c.
Proof. lra. Qed.
Ltac rearrange H := apply (rearranged _ _ _ _ H); field; repeat split; sign.

(** * Linear functionals *)

Class Linear {T} (I : (T -> R) -> R) : Prop := {
  linear_plus : forall F G, I (fun t => F t + G t) = I F + I G;
  linear_scale : forall c F, I (fun t => c * F t) = c * I F }.

#[export] Instance sum_linear k : Linear (sum k).
Proof. split; intros; induction k; simpl; try rewrite IHk; ring. Qed.

Section Collect.
Context {T} (I : (T -> R) -> R) {linear : Linear I}.

Lemma collect_plus {a c F G} : a = I F -> c = I G -> a + c = I (fun t => F t + G t).
Proof. intros -> ->. symmetry. apply linear_plus. Qed.

Lemma collect_left k {a F} : a = I F -> k * a = I (fun t => k * F t).
Proof. intros ->. symmetry. apply linear_scale. Qed.

Lemma collect_right k {a F} : a = I F -> a * k = I (fun t => F t * k).
Proof. intros H. rewrite Rmult_comm, (collect_left k H). f_equal. extensionality t. ring. Qed.

Lemma collect_opp {a F} : a = I F -> - a = I (fun t => - F t).
Proof. intros H. replace (- a) with (-1 * a) by ring. rewrite (collect_left _ H). f_equal. extensionality t. ring. Qed.

Lemma collect_zero : 0 = I (fun _ => 0).
Proof. rewrite <- (Rmult_0_l (I (fun _ => 0))) at 1. rewrite <- linear_scale. f_equal. extensionality t. ring. Qed.

Lemma linear_sum k (F : nat -> T -> R) : I (fun t => sum k (fun j => F j t)) = sum k (fun j => I (F j)).
Proof. induction k; simpl; [symmetry; apply collect_zero |]. rewrite linear_plus, IHk. reflexivity. Qed.
End Collect.

(** Gives a proof that e, a linear combination of values of I, is one value of I. *)
Ltac collect I e :=
  match e with
  | ?J ?F => let _ := match goal with _ => constr_eq I J end in constr:(eq_refl (I F))
  | 0 => constr:(collect_zero I)
  | ?a + ?c => let p := collect I a in let q := collect I c in constr:(collect_plus I p q)
  | ?a - ?c => let p := collect I a in let q := collect I c in constr:(collect_plus I p (collect_opp I q))
  | - ?a => let p := collect I a in constr:(collect_opp I p)
  | ?k * ?a => let p := collect I a in constr:(collect_left I k p)
  | ?a * ?k => let p := collect I a in constr:(collect_right I k p)
  | ?a / ?k => let p := collect I a in constr:(collect_right I (/ k) p)
  end.

Lemma by_sides (rel : R -> R -> Prop) a c a' c' : a = a' -> c = c' -> rel a' c' -> rel a c.
Proof. intros -> ->. trivial. Qed.

Ltac collect_sides I :=
  lazymatch goal with |- ?rel ?a ?c =>
    let p := collect I a in let q := collect I c in refine (by_sides rel a c _ _ p q _) end.

(** * Finite sums *)

Lemma sum_ext k F G : (forall j, (j < k)%nat -> F j = G j) -> sum k F = sum k G.
Proof. induction k; simpl; intros H; [| rewrite IHk, H]; auto. Qed.

Lemma sum_le k F G : (forall j, (j < k)%nat -> F j <= G j) -> sum k F <= sum k G.
Proof. induction k; simpl; intros H; [lra |]. apply Rplus_le_compat; auto. Qed.

(** Turns a comparison of linear combinations of sums into a comparison of their terms at j. *)
Tactic Notation "termwise" simple_intropattern(j) simple_intropattern(Hj) :=
  match goal with |- context [sum ?k _] =>
    collect_sides (sum k); first [apply sum_ext | apply sum_le]; intros j Hj; cbv beta end.

Ltac coordinates := unfold between, average, mix, combine, vplus, vminus, vscale.

(** Proves an identity between sums or inner products that holds term by term. *)
Ltac by_terms :=
  unfold dot, mean; termwise ? ?; unfold between, vplus, vminus, vscale;
  solve [ring | field; repeat split; sign].

Lemma sum_const k c : sum k (fun _ => c) = k * c.
Proof. induction k; [simpl; ring |]. rewrite S_INR. simpl. rewrite IHk. ring. Qed.

Lemma sum_zero k F : (forall j, (j < k)%nat -> F j = 0) -> sum k F = 0.
Proof. intros H. termwise j Hj. auto. Qed.

Lemma sum_nonneg k F : (forall j, (j < k)%nat -> 0 <= F j) -> 0 <= sum k F.
Proof. intros H. termwise j Hj. auto. Qed.

Lemma sum_at_most k F c : (forall j, (j < k)%nat -> F j <= c) -> sum k F <= k * c.
Proof. intros H. rewrite <- sum_const. apply sum_le, H. Qed.

Lemma sum_swap k l (F : nat -> nat -> R) :
  sum k (fun i => sum l (fun j => F i j)) = sum l (fun j => sum k (fun i => F i j)).
Proof. apply (linear_sum (sum k) l (fun j i => F i j)). Qed.

Lemma identity_sym i j : identity i j = identity j i.
Proof. unfold identity. rewrite Nat.eqb_sym. reflexivity. Qed.

Lemma identity_diagonal i : identity i i = 1.
Proof. unfold identity. rewrite Nat.eqb_refl. reflexivity. Qed.

Lemma identity_off i j : i <> j -> identity i j = 0.
Proof. unfold identity. destruct (Nat.eqb_spec i j); tauto. Qed.

Lemma identity_nonneg i j : 0 <= identity i j.
Proof. unfold identity. destruct (Nat.eqb i j); lra. Qed.

Lemma sum_identity k i F : (i < k)%nat -> sum k (fun j => identity i j * F j) = F i.
Proof.
  induction k; intros Hi; [lia |]. simpl. destruct (Nat.eq_dec i k) as [-> | Hne].
  - rewrite identity_diagonal, sum_zero; [ring |]. intros. rewrite identity_off by lia. ring.
  - rewrite IHk, identity_off by lia. ring.
Qed.

Lemma identity_row k i : (i < k)%nat -> sum k (identity i) = 1.
Proof. intros Hi. rewrite <- (sum_identity k i (fun _ => 1) Hi). by_terms. Qed.

Lemma two_terms_le_sum k F i j : (forall t, 0 <= F t) -> (i < k)%nat -> (j < k)%nat -> i <> j ->
  F i + F j <= sum k F.
Proof.
  intros HF Hi Hj Hne. rewrite <- (sum_identity k i F Hi), <- (sum_identity k j F Hj).
  termwise t Ht. specialize (HF t). unfold identity.
  destruct (Nat.eqb_spec i t), (Nat.eqb_spec j t); try lra. lia.
Qed.

Lemma term_le_sum k F i : (forall t, 0 <= F t) -> (i < k)%nat -> F i <= sum k F.
Proof.
  intros HF Hi. rewrite <- (sum_identity k i F Hi).
  termwise t Ht. specialize (HF t). unfold identity. destruct (Nat.eqb i t); lra.
Qed.

(** Weights that are not negative and sum to 1. *)
Definition weights k (a : nat -> R) := (forall j, (j < k)%nat -> 0 <= a j) /\ sum k a = 1.

Lemma weighted_const k a c : sum k a = 1 -> sum k (fun j => a j * c) = c.
Proof. intros H. transitivity (sum k a * c); [by_terms | rewrite H; ring]. Qed.

Lemma weighted_le k a F G c : weights k a -> (forall j, (j < k)%nat -> F j <= G j + c) ->
  sum k (fun j => a j * F j) <= sum k (fun j => a j * G j) + c.
Proof.
  intros [Hsign Hsum] H. rewrite <- (weighted_const k a c Hsum).
  termwise j Hj. specialize (Hsign j Hj). specialize (H j Hj). nra.
Qed.

Lemma count_pos k : (1 <= k)%nat -> 0 < INR k.
Proof. intros. apply lt_0_INR. lia. Qed.

Lemma equal_weights k : (1 <= k)%nat -> weights k (fun _ => / k).
Proof. intros H%count_pos. split; [intros; sign |]. rewrite sum_const. field. lra. Qed.

Lemma mean_const k c : (1 <= k)%nat -> mean k (fun _ => c) = c.
Proof. intros H%count_pos. unfold mean. rewrite sum_const. field. lra. Qed.

Lemma mean_le k F G : (1 <= k)%nat -> (forall j, (j < k)%nat -> F j <= G j) -> mean k F <= mean k G.
Proof. intros Hk%count_pos H. apply Rmult_le_compat_r; [sign | apply sum_le, H]. Qed.

(** * Largest terms and geometric sums *)

Lemma largest_nonneg k F : 0 <= largest k F.
Proof. induction k; simpl; [lra |]. eapply Rle_trans; [exact IHk | apply Rmax_l]. Qed.

Lemma le_largest k F j : (j < k)%nat -> F j <= largest k F.
Proof.
  induction k; intros Hj; [lia |]. simpl. destruct (Nat.eq_dec j k) as [-> |]; [apply Rmax_r |].
  eapply Rle_trans; [apply IHk; lia | apply Rmax_l].
Qed.

Lemma largest_le k F c : 0 <= c -> (forall j, (j < k)%nat -> F j <= c) -> largest k F <= c.
Proof. induction k; simpl; intros; [| apply Rmax_lub]; auto. Qed.

Lemma geo_nonneg κ k : 0 <= κ -> 0 <= geo κ k.
Proof. intros. apply sum_nonneg. intros. sign. Qed.
#[export] Hint Extern 1 (0 <= geo _ _) => apply geo_nonneg; sign : sign.

Lemma geo_step κ k : geo κ (S k) = κ * geo κ k + 1.
Proof. unfold geo. induction k; simpl in *; lra. Qed.

Lemma geo_increasing κ k k' : 0 <= κ -> (k <= k')%nat -> geo κ k <= geo κ k'.
Proof.
  intros Hκ. induction 1 as [| k' _ IH]; [lra |].
  assert (0 <= κ ^ k') by sign. unfold geo in *. simpl. lra.
Qed.
