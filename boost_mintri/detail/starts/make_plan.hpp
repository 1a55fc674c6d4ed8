// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_MAKE_PLAN_HPP
#define BOOST_MINTRI_DETAIL_STARTS_MAKE_PLAN_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/detail/results/owned_result.hpp>

#include <memory>
#include <vector>

namespace boost_mintri::detail {

BOOST_MINTRI_DECL std::vector<atom> atoms_of(const sparse_graph& g, run_control& control);

BOOST_MINTRI_DECL std::shared_ptr<plan>
make_plan(const sparse_graph& g, const plan_options& options, run_control& control);

/// With every atom at the root that `make_plan` would give it, but for atoms of any size.
BOOST_MINTRI_ON_DEMAND owned_result
first_triangulation(const std::shared_ptr<const sparse_graph>& g, const plan_options& options,
                    run_control& control);

/// Adds the cliques to a plan that was saved without them. False if its atoms are not those of `g`.
BOOST_MINTRI_ON_DEMAND bool complete_plan(plan& saved, const sparse_graph& g, bool decompose,
                                          run_control& control);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/starts/make_plan.ipp>
#endif

#endif
