package org.headwater.phes.riverfed;

/**
 * A source as one dam site sees it.
 *
 * @param place its nearest point
 */
record Supply(Source source, long place, double distanceM) {
    double localHeadM(double footM, double levelM) {
        return (footM + levelM) / 2 - source.levelM();
    }

    double headM(double footM, double levelM) {
        return localHeadM(footM, levelM) + source.downstreamHeadM();
    }
}
