package org.comedian.harness.claims;

/**
 * A statement that an experiment can refute. One check is run twice: on the real subject, which
 * must pass, and on a broken one, which must not. Seeds are fixed, and no check reads a clock.
 *
 * @param <S> the part of the product, or of the statement's premise, that the control breaks
 */
interface Claim<S> {
  /**
   * How a claim is reported.
   *
   * @param measure what the check gives to {@link Evidence}, which must stay within {@code bound}
   * @param brokenVariant the negative control in words
   */
  record Description(
      String name, String statement, String measure, double bound, String brokenVariant) {}

  Description description();

  S real();

  S broken();

  void check(S subject, Scale scale, Evidence evidence);
}
