/** Models by name: the catalogue of generators and baselines, and users' own definitions. */
@NullMarked
package org.gfamily.model;

import org.jspecify.annotations.NullMarked;
