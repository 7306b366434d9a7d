package io.samd.core.sim;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.LinearUpdate.Terms;
import io.samd.core.algorithm.Schedule;

/**
 * How the last output of a linear run depends on its inputs, in one coordinate along one
 * eigenvector of W. If e_s is added to the gradient at update s, then, measured from the optimum,
 *
 * <pre>output = start · x(1) + Σ w_s e_s</pre>
 *
 * @param drift Σ w_s, the effect of the same e at every update
 * @param variance Σ w_s², the effect of independent noise of variance 1
 */
record Response(double start, double drift, double variance) {
  /** Whether every update is the same map, so that {@link #bySquaring} applies. */
  static boolean steady(Schedule schedule) {
    return schedule.varying() == null && schedule.scheme().definition().averages();
  }

  /**
   * In log S steps. With F the update of (x, u) and g its response to the gradient, the output's
   * weights are the x parts of c_n = (I + F + … + F^(n−1)) g, and c_(n+k) = c_n + F^n c_k.
   */
  static Response bySquaring(
      LinearUpdate update, double curvature, Averaging averaging, long updates) {
    Terms x = update.iterate();
    Terms u = update.memoryOrNone();
    double fxx = x.x() + x.g() * curvature, fxu = x.u();
    double fux = u.x() + u.g() * curvature, fuu = u.u();
    // After n updates: p = F^n, d = (F + … + F^n)(1, 0), a = Σ c_k and b = Σ c_k c_kᵀ.
    double pxx = 1, pxu = 0, pux = 0, puu = 1;
    double cx = 0, cu = 0, dx = 0, du = 0, ax = 0, au = 0, bxx = 0, bxu = 0, buu = 0, n = 0;
    long moves = averaging == Averaging.PRINTED ? updates - 1 : updates;
    for (long bit = Long.highestOneBit(moves); bit > 0; bit >>= 1) {
      double pax = pxx * ax + pxu * au, pau = pux * ax + puu * au;
      double qxx = pxx * bxx + pxu * bxu, qxu = pxx * bxu + pxu * buu;
      double qux = pux * bxx + puu * bxu, quu = pux * bxu + puu * buu;
      bxx += n * cx * cx + 2 * cx * pax + qxx * pxx + qxu * pxu;
      bxu += n * cx * cu + cx * pau + cu * pax + qxx * pux + qxu * puu;
      buu += n * cu * cu + 2 * cu * pau + qux * pux + quu * puu;
      ax += n * cx + pax;
      au += n * cu + pau;
      double more = pxx * cx + pxu * cu;
      cu += pux * cx + puu * cu;
      cx += more;
      more = pxx * dx + pxu * du;
      du += pux * dx + puu * du;
      dx += more;
      double trace = pxx + puu, cross = pxu * pux;
      pxx = pxx * pxx + cross;
      puu = puu * puu + cross;
      pxu *= trace;
      pux *= trace;
      n *= 2;
      if ((moves & bit) != 0) {
        cx += pxx * x.g() + pxu * u.g();
        cu += pux * x.g() + puu * u.g();
        ax += cx;
        au += cu;
        bxx += cx * cx;
        bxu += cx * cu;
        buu += cu * cu;
        double first = pxx * fxx + pxu * fux, second = pux * fxx + puu * fux;
        pxu = pxx * fxu + pxu * fuu;
        puu = pux * fxu + puu * fuu;
        pxx = first;
        pux = second;
        dx += pxx;
        du += pux;
        n++;
      }
    }
    double count = (double) updates;
    return new Response((dx + (double) (updates - moves)) / count, ax / count, bxx / count / count);
  }
}
