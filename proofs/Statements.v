(** The model and the statements: the only Coq file that a reviewer has to trust.
    The letters are those of docs/bounds.adoc. *)
From Coq Require Export Reals.
Open Scope R_scope.
Coercion INR : nat >-> R.

(** * Sums, vectors and matrices. Indices count from 0. *)

Fixpoint sum (n : nat) (F : nat -> R) : R :=
  match n with O => 0 | S k => sum k F + F k end.
Fixpoint largest (n : nat) (F : nat -> R) : R :=
  match n with O => 0 | S k => Rmax (largest k F) (F k) end.
Definition mean (n : nat) (F : nat -> R) := sum n F / n.
Definition geo (k : R) (n : nat) := sum n (fun t => k ^ t).

Definition vec := nat -> R.
Definition vplus (u v : vec) : vec := fun k => u k + v k.
Definition vminus (u v : vec) : vec := fun k => u k - v k.
Definition vscale (a : R) (v : vec) : vec := fun k => a * v k.
Infix "⊕" := vplus (at level 50, left associativity).
Infix "⊖" := vminus (at level 50, left associativity).
Infix "⊙" := vscale (at level 40, left associativity).
Definition between (t : R) (u v : vec) := t ⊙ u ⊕ (1 - t) ⊙ v.
Definition combine n (a : nat -> R) (v : nat -> vec) : vec := fun k => sum n (fun j => a j * v j k).
Definition average (n : nat) := combine n (fun _ => / n).
Definition dot n (u v : vec) := sum n (fun k => u k * v k).
Definition len n (v : vec) := sqrt (dot n v v).
Class Seminorm (N : vec -> R) : Prop := {
  triangle : forall u v, N (u ⊕ v) <= N u + N v;
  homogeneous : forall a v, N (a ⊙ v) = Rabs a * N v }.

Definition matrix := nat -> nat -> R.
Definition identity : matrix := fun i j => if Nat.eqb i j then 1 else 0.

(** * Expectation *)

(** Only integrable functions have a mean, so any probability measure gives one of these,
    the Gaussian included. *)
Record Probability := {
  outcome :> Type;
  integrable : (outcome -> R) -> Prop;
  E : (outcome -> R) -> R;
  E_constant : forall c, integrable (fun _ => c) /\ E (fun _ => c) = c;
  E_additive : forall F G, integrable F -> integrable G ->
    integrable (fun w => F w + G w) /\ E (fun w => F w + G w) = E F + E G;
  E_homogeneous : forall c F, integrable F ->
    integrable (fun w => c * F w) /\ E (fun w => c * F w) = c * E F;
  E_monotone : forall F G, integrable F -> integrable G -> (forall w, F w <= G w) -> E F <= E G }.
Definition centred (P : Probability) F := integrable P F /\ E P F = 0.

(** For [U : upper T], read [U F c] as "E[F] ≤ c". It says that F lies below integrable functions
    whose means come down to c, so no statement has to assume that a gap is integrable. *)
Definition upper (T : Type) := (T -> R) -> R -> Prop.
Definition one_draw (P : Probability) : upper P := fun F c =>
  forall c', c < c' -> exists G, integrable P G /\ (forall w, F w <= G w) /\ E P G <= c'.

(** Independent draws: G bounds the mean over the second, given the first. *)
Definition followed_by {A B} (U : upper A) (U' : upper B) : upper (A * B) := fun F c =>
  forall c', c < c' -> exists G, U G c' /\ forall a, U' (fun w => F (a, w)) (G a).
Fixpoint draws (A : Type) (k : nat) : Type :=
  match k with O => unit | S k => draws A k * A end.
Fixpoint repeated {A} (U : upper A) (k : nat) : upper (draws A k) :=
  match k with O => fun F c => F tt <= c | S k => followed_by (repeated U k) U end.

(** * The model *)

(** What a formula may mention. [updates] is the manual's S. *)
Class Symbols := {
  m : nat; b : nat; r : nat; s : nat; updates : nat;
  λ₂ : R; γ : R; L : R; M : R; σ : R; D : R; α : R; C : R; gap₁ : R; ζ : R; trA : R }.

Inductive Protocol := Plain | Chebyshev (lo hi : R).

Class Model := {
  n : nat;                                  (* the dimension *)
  X : vec -> Prop; bounded : bool;          (* the domain *)
  norm : vec -> R; dual : vec -> R;
  f : nat -> vec -> R; grad_f : nat -> vec -> vec;       (* node j minimises f j + h j *)
  h : nat -> vec -> R; subgrad_h : nat -> vec -> vec;
  optimum : vec;
  (* A node holds θ, from [start] on. Its iterate is [point θ], a prox step along v takes it to
     [move θ v], and [V θ u] is the prox function from its iterate to u. *)
  start : vec; point : vec -> vec; move : vec -> vec -> vec; V : vec -> vec -> R;
  (* In each round, pattern l of working links comes up with [chance l] and mixes by [W l]. *)
  patterns : nat; chance : nat -> R; W : nat -> matrix; protocol : Protocol;
  (* [noise j t y w] is the error of sample t in node j's batch, at the point y. *)
  samples : Probability; noise : nat -> nat -> vec -> samples -> vec }.
Notation "⟨ u , v ⟩" := (dot n u v).
Notation "‖ v ‖" := (len n v) (at level 20, v at level 99, format "‖ v ‖").

(** One update draws the links of its r rounds, and a batch at each node. *)
Notation links := (draws nat r).
Notation draw := (links * outcome samples)%type.

Section Definitions.
Context {symbols : Symbols} {model : Model}.

Definition ψ u := mean m (fun j => f j u + h j u).
Definition gap u := ψ u - ψ optimum.
Definition g j y := grad_f j y ⊕ subgrad_h j y.
Definition z (y : nat -> vec) (w : samples) j := average b (fun t => noise j t (y j) w).
Definition spread (N : vec -> R) (v : nat -> vec) :=
  largest m (fun i => largest m (fun j => N (v i ⊖ v j))).
Definition times (A : matrix) (v : vec) : vec := fun i => dot m (A i) v.
Definition mix (A : matrix) (v : nat -> vec) i := combine m (A i) v.
Definition symmetric (A : matrix) := forall i j, (i < m)%nat -> (j < m)%nat -> A i j = A j i.
Definition rows_sum_to_1 (A : matrix) := forall i, (i < m)%nat -> sum m (A i) = 1.

(** k rounds of consensus, and the mean over their links. If no link fails, [rounds k] is W^k. *)
Fixpoint rounds k : draws nat k -> matrix :=
  match k with
  | O => fun _ => identity
  | S k => fun l i j => sum m (fun t => W (snd l) i t * rounds k (fst l) t j)
  end.
Fixpoint over_links k : (draws nat k -> R) -> R :=
  match k with
  | O => fun F => F tt
  | S k => fun F => over_links k (fun past => sum patterns (fun l => chance l * F (past, l)))
  end.

(** Chebyshev consensus, for eigenvalues in [lo, hi]: (I + T_r(t(W))) / (1 + T_r(t(1))). *)
Fixpoint T_number (t : R) k := match k with
  | 0%nat => 1 | 1%nat => t | S (S k'' as k') => 2 * t * T_number t k' - T_number t k'' end.
Fixpoint T_matrix (B : matrix) k : matrix := match k with
  | 0%nat => identity | 1%nat => B
  | S (S k'' as k') => fun i j => 2 * sum m (fun t => B i t * T_matrix B k' t j) - T_matrix B k'' i j end.
Definition chebyshev lo hi : matrix := fun i j =>
  let t λ one := (2 * λ - (lo + hi) * one) / (hi - lo) in
  if Req_EM_T lo hi then (W O i j - lo * identity i j) / (1 - lo)
  else (identity i j + T_matrix (fun i j => t (W O i j) (identity i j)) r i j) / (1 + T_number (t 1 1) r).

(** The matrix that the rounds of one update apply. *)
Definition consensus : links -> matrix :=
  match protocol with Plain => rounds r | Chebyshev lo hi => fun _ => chebyshev lo hi end.

Definition E_links : upper links := fun F c => over_links r F <= c.
Definition E_update : upper draw := followed_by E_links (one_draw samples).
Definition E_run k : upper (draws draw k) := repeated E_update k.

(** ** The algorithms *)

Record state := { θ : nat -> vec; ag : nat -> vec }.
Definition x st i := point (θ st i).
Definition md (β : R) st i := between (/ β) (x st i) (ag st i).
Definition algorithm := nat -> draw -> state -> state.

(** Update t of D-SAMD or AD-SAMD, as β says, where A averages the gradients. *)
Definition samd (β : nat -> R) (A : links -> matrix) : algorithm := fun t d st =>
  let y := md (β t) st in
  let observed j := g j (y j) ⊕ z y (snd d) j in
  let θ' i := move (θ st i) (β t * γ ⊙ mix (A (fst d)) observed i) in
  {| θ := θ'; ag := fun i => between (/ β t) (point (θ' i)) (ag st i) |}.
Definition plain (t : nat) := 1.
Definition accelerated (t : nat) := (t + 1) / 2.

Definition dgd (A : links -> matrix) : algorithm := fun _ d st =>
  let stepped j := x st j ⊖ γ ⊙ (g j (x st j) ⊕ z (x st) (snd d) j) in
  {| θ := mix (A (fst d)) stepped; ag := ag st |}.

(** The state after k updates, which holds x(k + 1). *)
Fixpoint after (alg : algorithm) k : draws draw k -> state :=
  match k with
  | O => fun _ => {| θ := fun _ => start; ag := fun _ => point start |}
  | S k => fun ds => alg (S k) (snd ds) (after alg k (fst ds))
  end.

(** The sum of F over the states that hold x(2), …, x(k + 1). *)
Fixpoint total (alg : algorithm) (F : state -> R) k : draws draw k -> R :=
  match k with
  | O => fun _ => 0
  | S k => fun ds => total alg F k (fst ds) + F (after alg (S k) ds)
  end.

(** What node i returns: the mean of x(2..S+1), the mean of x(1..S), or x^ag(S + 1). *)
Definition output := draws draw updates -> nat -> vec.
Definition post_step alg : output := fun ds i k =>
  total alg (fun st => x st i k) updates ds / updates.
Definition printed alg : output := fun ds i k =>
  (point start k + total alg (fun st => x st i k) updates ds - x (after alg updates ds) i k) / updates.
Definition aggregate alg : output := fun ds => ag (after alg updates ds).

(** ** Hypotheses *)

Definition optimum_within_D := V start optimum <= D ^ 2.
Definition X_within_D := forall u, X u -> V start u <= D ^ 2.

(** What every statement assumes: that the symbols mean what the manual says. *)
Class Standing : Prop := {
  some_nodes : (1 <= m)%nat; some_batch : (1 <= b)%nat; some_rounds : (1 <= r)%nat;
  L_nonneg : 0 <= L; M_nonneg : 0 <= M; σ_nonneg : 0 <= σ; D_nonneg : 0 <= D;
  λ₂_nonneg : 0 <= λ₂; λ₂_below_1 : λ₂ < 1; ζ_nonneg : 0 <= ζ;
  radius : if bounded then X_within_D else optimum_within_D;
  first_gap : gap (point start) <= gap₁;
  X_convex : forall t u v, 0 <= t <= 1 -> X u -> X v -> X (between t u v);
  start_in_X : X (point start);
  optimum_in_X : X optimum;
  optimal : forall u, X u -> ψ optimum <= ψ u;
  f_convex : forall j y u, X y -> X u -> f j y + ⟨grad_f j y, u ⊖ y⟩ <= f j u;
  h_convex : forall j y u, X y -> X u -> h j y + ⟨subgrad_h j y, u ⊖ y⟩ <= h j u;
  f_smooth : forall j y u, X y -> X u -> dual (grad_f j u ⊖ grad_f j y) <= L * norm (u ⊖ y);
  h_bounded : forall j y, X y -> dual (subgrad_h j y) <= M;
  unbiased : forall j t y v, (j < m)%nat -> (t < b)%nat -> X y ->
    centred samples (fun w => ⟨noise j t y w, v⟩);
  chance_nonneg : forall l, 0 <= chance l;
  chance_total : sum patterns chance = 1;
  W_symmetric : forall l, symmetric (W l);
  W_rows : forall l, rows_sum_to_1 (W l);
  (* λ₂² bounds the eigenvalues of E[W²] − J. For one fixed W, λ₂ bounds the size of those of W − J. *)
  W_contracts : forall v, sum m v = 0 ->
    sum patterns (fun l => chance l * dot m (times (W l) v) (times (W l) v)) <= λ₂ ^ 2 * dot m v v }.

(** The Euclidean set-up. [move u v] is the projection of u − v onto X. Independent samples are
    uncorrelated, within a batch and between nodes. *)
Class Euclidean : Prop := {
  norm_is_len : norm = len n; dual_is_len : dual = len n; α_is_1 : α = 1; C_is_1 : C = 1;
  point_is_θ : forall u, point u = u;
  V_is_half_square : forall u v, V u v = ⟨u ⊖ v, u ⊖ v⟩ / 2;
  projection_in_X : forall u v, X (move u v);
  projection_nearest : forall u v p, X p -> ⟨u ⊖ v ⊖ move u v, p ⊖ move u v⟩ <= 0;
  variance : forall j t y, (j < m)%nat -> (t < b)%nat -> X y ->
    one_draw samples (fun w => ⟨noise j t y w, noise j t y w⟩) (σ ^ 2);
  uncorrelated : forall j t y j' t' y', (j < m)%nat -> (t < b)%nat -> (j' < m)%nat -> (t' < b)%nat ->
    X y -> X y' -> (j, t) <> (j', t') -> centred samples (fun w => ⟨noise j t y w, noise j' t' y' w⟩) }.

(** Any mirror map of modulus α, in a norm for which Lemma 1 holds with the constant C. *)
Class Mirror : Prop := {
  norm_seminorm :> Seminorm norm; dual_seminorm :> Seminorm dual;
  hölder : forall u v, ⟨u, v⟩ <= dual u * norm v;
  C_nonneg : 0 <= C;
  V_nonneg : forall p u, X (point p) -> X u -> 0 <= V p u;
  move_in_X : forall p v, X (point p) -> X (point (move p v));
  three_point : forall p v u, X (point p) -> X u ->
    ⟨v, point (move p v) ⊖ u⟩ <= V p u - V (move p v) u - α / 2 * norm (point (move p v) ⊖ point p) ^ 2;
  batch_variance : forall y j, (forall j, X (y j)) -> (j < m)%nat ->
    one_draw samples (fun w => dual (z y w j) ^ 2) (C * σ ^ 2 / b);
  network_variance : forall y, (forall j, X (y j)) ->
    one_draw samples (fun w => dual (average m (z y w)) ^ 2) (C * σ ^ 2 / (m * b)) }.

(** Entropy on the simplex and a p-norm on the whole space step in the dual, where [point] is ∇ω*. *)
Definition dual_steps := (forall p v, move p v = p ⊖ v) /\
  forall p q, α * norm (point p ⊖ point q) <= dual (p ⊖ q).
Definition whole_space := (forall u, X u) /\ forall u v, move u v = u ⊖ v.
Definition short_step := 0 < γ /\ γ * L < α.
Definition no_negative_weight := forall l i j, (i < m)%nat -> (j < m)%nat -> 0 <= W l i j.
Definition reliable_links := forall l, W l = W O.
Definition same_data := ζ = 0 /\ forall i j, f i = f j /\ h i = h j /\ grad_f i = grad_f j.
Definition within_ζ (slope : nat -> vec -> vec) := forall u, X u ->
  mean m (fun j => ‖slope j u ⊖ average m (fun k => slope k u)‖ ^ 2) <= ζ ^ 2.
Definition no_negative_eigenvalue := forall v, 0 <= dot m v (times (W O) v).
Definition eigenvalues_within lo hi := lo <= hi < 1 /\ forall v, sum m v = 0 ->
  lo * dot m v v <= dot m v (times (W O) v) <= hi * dot m v v.
Definition trace (A : matrix) := sum m (fun i => A i i).

(** What each constant of Hypothesis.java stands for. The first two are built in: the model has
    only constant steps, and [Euclidean] and [Mirror] both bound the noise on all of X. *)
Definition CONSTANT_STEP := True.
Definition BOUNDED_NOISE := True.
Definition EXACT_LINKS := reliable_links.
Definition SAME_DATA := same_data.
Definition PLAIN_CONSENSUS := protocol = Plain.
Definition NON_NEGATIVE_WEIGHTS := no_negative_weight.
Definition SHARP_STEP := short_step.
Definition EUCLIDEAN := Euclidean.
Definition EUCLIDEAN_OR_EXACT := Euclidean \/ Mirror /\ λ₂ = 0.
Definition DUAL_STEP := Mirror /\ dual_steps /\
  (bounded = true -> forall u v, X u -> X v -> norm (u ⊖ v) <= 2).
Definition WHOLE_SPACE := bounded = false /\ whole_space.
Definition BOUNDED_FOR_UNEQUAL_DATA := bounded = true.
Definition BOUNDED_HETEROGENEITY := within_ζ grad_f /\ within_ζ g.
Definition SEMIDEFINITE_AVERAGING := (forall l, trace (consensus l) <= trA) /\
  match protocol with
  | Plain => Nat.Even r \/ no_negative_eigenvalue
  | Chebyshev lo hi => eigenvalues_within lo hi
  end.

(** * The statements *)

(** E[a_s²] ≤ Q² for each of the three sequences. For D-SAMD they are one and the same. *)
Definition spreads_within (alg : algorithm) (β Q : R) := 0 <= Q /\
  forall sequence, sequence = x \/ sequence = ag \/ sequence = md β ->
  E_run (s - 1) (fun ds => spread norm (sequence (after alg (s - 1) ds)) ^ 2) (Q ^ 2).
Definition every_gap_within (out : output) (bound : R) :=
  forall i, (i < m)%nat -> E_run updates (fun ds => gap (out ds i)) bound.
Definition mean_gap_within (out : output) (bound : R) :=
  E_run updates (fun ds => mean m (fun i => gap (out ds i))) bound.

Inductive Scheme := D_SAMD | AD_SAMD | MINIBATCH_DGD.
Inductive Quantity := SPREAD | GAP | MEAN_GAP.
Definition β_of scheme := match scheme with AD_SAMD => accelerated | _ => plain end.
Definition run scheme :=
  match scheme with MINIBATCH_DGD => dgd consensus | _ => samd (β_of scheme) consensus end.
Definition result scheme (printed_average : bool) :=
  match scheme with AD_SAMD => aggregate | _ => if printed_average then printed else post_step end (run scheme).

(** A Java formula. In Coq x/0 = 0 and √−1 = 0, and whole numbers stop at 0, so [defined] says
    that the formula meets none of these cases. *)
Record Formula := { value : R; defined : Prop }.

(** A Java theorem. Its formula depends on whether X is bounded, and on which average is returned. *)
Record Claim := {
  scheme : Scheme; quantity : Quantity; hypotheses : Prop; formula : bool -> bool -> Formula }.

Definition concludes scheme quantity printed_average bound :=
  match quantity with
  | SPREAD => spreads_within (run scheme) (β_of scheme s) bound
  | GAP => every_gap_within (result scheme printed_average) bound
  | MEAN_GAP => mean_gap_within (result scheme printed_average) bound
  end.

(** A spread is bounded at any s. In a bound on a gap, s is S. *)
Definition assumed claim := Standing /\ hypotheses claim /\
  (1 <= s)%nat /\ (quantity claim = SPREAD \/ s = updates).
Definition holds claim := assumed claim -> forall printed_average,
  let bound := formula claim bounded printed_average in
  defined bound /\ concludes (scheme claim) (quantity claim) printed_average (value bound).

(** ** The paper *)

Definition prox_is_1_lipschitz := Standing -> Euclidean ->
  forall u v u' v', ‖move u v ⊖ move u' v'‖ <= ‖u ⊖ u'‖ + ‖v ⊖ v'‖.

(** Lemma 2 in the Euclidean norm, with its three formulas. [error v i] is column i of vW^r − v̄. *)
Definition lemma_2 (mean_noise gradient_error noise_error : Formula) :=
  Standing -> Euclidean -> reliable_links ->
  defined mean_noise /\ defined gradient_error /\ defined noise_error /\
  forall l y i, (forall j, X (y j)) -> (i < m)%nat ->
  let error v := mix (rounds r l) v i ⊖ average m v in let slopes j := g j (y j) in
  one_draw samples (fun w => ‖average m (z y w)‖ ^ 2) (value mean_noise) /\
  ‖error slopes‖ <= value gradient_error * spread (len n) slopes /\
  one_draw samples (fun w => ‖error (z y w)‖ ^ 2) (value noise_error).

(** The model meets the paper's hypotheses, with the least D, and yet node 0's gap is above the
    bound whatever is drawn. With σ = M = λ₂ = 0, the paper's step γ∗ is α/(2L). *)
Definition refutes (out : output) (bound : Formula) :=
  Standing /\ Euclidean /\ reliable_links /\ no_negative_weight /\ same_data /\ protocol = Plain /\
  bounded = true /\ (exists u, X u /\ V start u = D ^ 2) /\ 0 < L /\ (1 <= s)%nat /\ s = updates /\
  σ = 0 /\ M = 0 /\ λ₂ = 0 /\ γ = α / (2 * L) /\
  defined bound /\ forall ds, value bound < gap (out ds O).

End Definitions.

(** A claim is not empty: some model meets its hypotheses, and has μ, σ and M above 0. *)
Definition has_a_model (claim : forall symbols : Symbols, Model -> Claim) :=
  exists (symbols : Symbols) (model : Model), assumed (claim symbols model) /\ 0 < λ₂ /\ 0 < σ /\ 0 < M.

(** Some model refutes the formula as a bound on this average of D-SAMD. *)
Definition is_false (formula : Symbols -> Formula) (printed_average : bool) :=
  exists (symbols : Symbols) (model : Model), refutes (result D_SAMD printed_average) (formula symbols).
