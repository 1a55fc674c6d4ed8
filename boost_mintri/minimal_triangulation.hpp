// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MINIMAL_TRIANGULATION_HPP
#define BOOST_MINTRI_MINIMAL_TRIANGULATION_HPP

#include <boost_mintri/detail/calls/call_options.hpp>
#include <boost_mintri/detail/enumeration/engines.hpp>
#include <boost_mintri/detail/enumeration/graph_filter.hpp>
#include <boost_mintri/stop_conditions.hpp>
#include <boost_mintri/triangulation.hpp>

#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_mintri {

namespace detail {

/// The first that a filtered listing would give.
template <class Options>
owned_result first_passing(std::shared_ptr<const sparse_graph> g, const plan_options& start,
                           [[maybe_unused]] const Options& options, const graph_filter& filter,
                           run_control& control) {
    automatic settings;
    if constexpr (is_a<automatic, Options>) {
        settings = unwrap(options);
    }
    const prepared_graph prepared = filter.stream({std::move(g), filter.check, start, settings.seed,
                                                   settings.memory_limit, settings.separators},
                                                  control);
    current_result shown;
    const std::unique_ptr<result_stream::reader> reader =
        prepared.stream->make_reader(shown, control);
    refuse_option_if(!reader->advance(), "no triangulation passes the filters");
    return shown.own();
}

/// With a bound on the width or filters, `may_replace` says whether a root that fails may give way.
template <class Graph, class Numbering, class Options>
triangulation<vertex_of<Graph>>
root_triangulation(const Graph& g, const Numbering& numbering, const plan_options& start,
                   const Options& options, bool may_replace, run_control& control) {
    const auto copy = copy_graph(g, numbering, control);
    owned_result root = first_triangulation(numbers_of(copy), start, control);
    const std::optional<int> max_width = max_width_of(options);
    const bag_check check = check_of(g);
    const bool is_narrow = !max_width || root.width <= *max_width;
    if (!is_narrow || !check.passes(root.tree.bags)) {
        refuse_option_if(!may_replace, is_narrow
                                           ? "the order's triangulation does not pass the filters"
                                           : "the order's triangulation is wider than max_width");
        if constexpr (is_a<forest_options, Options>) {
            const auto atoms = make_plan(copy->graph, start, control);
            build_forests(copy->graph, *atoms, max_width, check, control);
            refuse_option_if(!atoms->has_solutions, check ? "no triangulation passes the filters"
                                                          : "no triangulation is within max_width");
            root = root_of(planned_graph(numbers_of(copy), atoms));
        } else if constexpr (std::is_base_of_v<sparse_graph_holder, Graph>) {
            root = first_passing(numbers_of(copy), start, options, *filter_of(g), control);
        }
    }
    return access::own(copy, std::move(root));
}

} // namespace detail

/// One minimal triangulation, of a graph of any size: a greedy elimination, made minimal. It goes
/// by least fill where that is quick, and otherwise by an estimate of it. Given a strategy, it is
/// that strategy's first result. Throws `interrupted` on a stop condition, and
/// std::invalid_argument if none is within a `max_width`, or passes the filters. Where the first
/// fails those, it is the first of `automatic`.
template <class Graph, class IndexMap = detail::default_index, class Conditions = stop_conditions>
auto minimal_triangulation(const Graph& g, const Conditions& conditions = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        detail::run_control control = detail::control_for(conditions);
        return detail::unless_interrupted([&] {
            const detail::vertex_numbering numbering(g, index);
            return detail::root_triangulation(g, numbering,
                                              detail::plan_options_for(conditions, numbering),
                                              conditions, true, control);
        });
    }
}

/// Likewise, inside the fill of `order`: each vertex once, first eliminated first.
template <class Graph, class VertexRange, class IndexMap = detail::default_index,
          class Conditions = stop_conditions>
auto minimal_triangulation_within(const Graph& g, const VertexRange& order,
                                  const Conditions& conditions = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        detail::run_control control = detail::control_for(conditions);
        return detail::unless_interrupted([&] {
            const detail::vertex_numbering numbering(g, index);
            detail::plan_options start = detail::plan_options_for(conditions, numbering);
            const detail::vertex_list other = std::exchange(
                start.root_position, detail::positions_in(numbering.permutation(order)));
            detail::refuse_option_if(
                !other.empty() && other != start.root_position,
                "the conditions have a root order that differs from the order");
            return detail::root_triangulation(g, numbering, start, conditions, false, control);
        });
    }
}

} // namespace boost_mintri

#endif
