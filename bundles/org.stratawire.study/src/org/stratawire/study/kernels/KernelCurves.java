package org.stratawire.study.kernels;

import java.util.List;
import org.stratawire.green.registry.StrategyDescriptor;

/**
 * The kernels of one strategy along a cut.
 *
 * @param samples one for each point of the cut
 * @param images those at the cut's origin
 */
public record KernelCurves(
    StrategyDescriptor strategy, List<KernelSample> samples, ImageSet images) {}
