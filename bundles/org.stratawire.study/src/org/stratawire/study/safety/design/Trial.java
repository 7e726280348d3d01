package org.stratawire.study.safety.design;

/**
 * What a rough study of a plan shows.
 *
 * @param cost that of the new metal
 * @param share the largest share of its limit that a voltage takes. It is infinite if the layout
 *     cannot be solved
 * @param balanced the plan with its wires moved towards the worst touches
 */
record Trial(Plan plan, Layout layout, double cost, double share, Plan balanced) {}
