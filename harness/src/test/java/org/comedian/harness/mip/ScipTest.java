package org.comedian.harness.mip;

class ScipTest extends MipContract {
  @Override
  Mip.Backend backend() {
    return Mip.Backend.SCIP;
  }
}
