/**
 * Limit analysis of rigid bodies with no-tension Coulomb contacts, as second-order cone programs.
 * {@link org.psml.engine.statics.solver.LimitAnalysis} states the programs; the rest is a
 * primal-dual interior-point method whose normal equations have a block for each pair of bodies
 * that touch.
 */
@NullMarked
package org.psml.engine.statics.solver;

import org.jspecify.annotations.NullMarked;
