package org.gfamily.internal.survey;

/**
 * A point to look at.
 *
 * @param region a part of the domain in which some point has to be settled, in words; or empty
 */
record Probe(Point point, String region) {}
