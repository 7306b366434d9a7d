package com.example.sensors;

import io.samd.bounds.theory.Edition;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.Study;
import io.samd.verify.kit.Checks;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SensorsTest {
  private final Checks checks = Checks.standard();

  @Test
  void ourAlgorithmIsAdSamd() {
    checks.algorithm(Scheme.AD_SAMD, MyAdSamd::new).assertHolds();
  }

  @Test
  void ourMirrorMapMeetsTheAssumptions() {
    checks.mirrorMap(new MyMirrorMap()).assertHolds();
    checks.proxLipschitz(new MyMirrorMap()).assertHolds();
  }

  @Test
  void ourOracleIsUnbiasedAndQuiet() {
    double sigma = 0.5;
    checks.oracle(new MyOracle(), MyOracle::gradient, sigma, new MyMirrorMap()).assertHolds();
  }

  @Test
  void ourDeploymentIsOrderOptimal() {
    Study study = Study.read(Path.of("deployment.yaml"));
    Checks.assertOrderOptimal(study, Edition.SHARP);
    checks.study(study).assertHolds();
  }
}
