// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_HPP

#include <boost_mintri/best_options.hpp>
#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/optimiser/best_outcome.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::detail {

class findings;
struct method_row;

/// What a search is for, without the user's types.
struct search_task {
    std::shared_ptr<const sparse_graph> graph;
    const std::vector<bool>& is_last;
    shared_model model;
    current_result& shown;     // what the model and the listener are shown
    vertex_list root_position; // of each vertex in the user's order; empty without one
    bool is_for_bounds;        // the lower bound on the width matters as much as the result
    const std::vector<method_row>& methods;
    bag_check check;
    shared_model width; // for the search for a first result that passes
};

/// It is about the result that is shown. False stops the run.
using improvement_listener = std::function<bool(const any_cost&)>;

/// A search for the cheapest triangulations, which can stop at any time and go on.
class search : boost::noncopyable {
public:
    virtual ~search() = default;

    /// What the `options` set takes the place of what the search was made with.
    virtual stop_reason run(const best_options& options, improvement_listener improved) = 0;

    virtual best_outcome results(std::size_t k, const stop_conditions& conditions) = 0;
    best_outcome results(std::size_t k) { return results(k, {}); }

    /// The only run and its results, all within the budget that the search was made with, which
    /// counts from `start`.
    virtual best_outcome answer(std::size_t k, improvement_listener improved,
                                clock::time_point start) = 0;

    /// The sets of a minor that shows the bound on the width.
    virtual vertex_sets minor_sets() = 0;

    virtual findings& found() = 0;

    virtual std::string save() = 0;
    virtual void load(std::string_view saved) = 0;
};

/// It has a first answer. Only `options.cancelled` can stop that, with a stop_signal.
BOOST_MINTRI_DECL std::unique_ptr<search> make_search(search_task task,
                                                      const best_options& options);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/optimiser/search.ipp>
#endif

#endif
