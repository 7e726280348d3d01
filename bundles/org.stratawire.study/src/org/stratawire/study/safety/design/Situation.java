package org.stratawire.study.safety.design;

import java.util.function.Supplier;
import org.stratawire.model.SafetyStudy;

/**
 * One safety study or scenario in which a design must pass.
 *
 * @param name for people, such as "the scenario 'frozen'". It is empty if there is no other
 * @param study gives the study in a new case, which has the layout as drawn
 */
record Situation(String name, Supplier<SafetyStudy> study) {}
