package org.stratawire.results;

import org.stratawire.study.safety.Verdict;

/**
 * Whether a design is safe, in one line.
 *
 * @param outcome sets its colour. Whatever is neither shown to pass nor to fail is too close
 * @param text one or two sentences that start with the verdict
 */
public record Headline(Verdict.Outcome outcome, String text) {}
