package org.gfamily.internal.verify.survey;

/**
 * A point to look at.
 *
 * @param region a part of the domain in which some point has to be settled, in words; or empty
 */
record Probe(ClaimPoint point, String region) {}
