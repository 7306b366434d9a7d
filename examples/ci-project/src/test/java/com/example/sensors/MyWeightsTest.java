package com.example.sensors;

import io.samd.core.network.Topology;
import io.samd.verify.kit.Checks;
import io.samd.verify.kit.Generators;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MyWeightsTest {
  @Property(tries = 200)
  void ourWeightsMixOnAnyGraph(@ForAll("graphs") Topology graph) {
    Checks.standard().mixingMatrix(MyWeights.of(graph), graph).assertHolds();
  }

  @Provide
  Arbitrary<Topology> graphs() {
    return Generators.topologies();
  }
}
