/**
 * Monte Carlo studies of estimators. A {@link org.gfamily.study.Study} says what to simulate, a
 * {@link org.gfamily.study.StudyRunner} where and how, and the result does not depend on the
 * second.
 */
@NullMarked
package org.gfamily.study;

import org.jspecify.annotations.NullMarked;
