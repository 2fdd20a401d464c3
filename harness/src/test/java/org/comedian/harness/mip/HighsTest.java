package org.comedian.harness.mip;

class HighsTest extends MipContract {
  @Override
  Mip.Backend backend() {
    return Mip.Backend.HIGHS;
  }
}
